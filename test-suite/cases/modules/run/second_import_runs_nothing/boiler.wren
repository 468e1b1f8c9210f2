//@ module
System.print("firing up")
var Pressure = 3
