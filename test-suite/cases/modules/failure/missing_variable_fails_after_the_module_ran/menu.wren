//@ module
var Soup = "leek"
System.print("menu printed")
