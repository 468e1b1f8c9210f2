//@ module
var Stock = ["b" * 2]
System.gc()
System.print("stocking")
