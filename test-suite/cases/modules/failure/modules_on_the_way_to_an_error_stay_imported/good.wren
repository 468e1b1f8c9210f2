//@ module
System.print("good ran")
var Good = "yes"
