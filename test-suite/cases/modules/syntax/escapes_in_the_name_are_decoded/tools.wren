//@ module
System.print("tools ran")
var Wrench = "13 mm"
