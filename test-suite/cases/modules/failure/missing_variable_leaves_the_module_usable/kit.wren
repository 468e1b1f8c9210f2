//@ module
System.print("kit ran")
var Glue = "sticky"
