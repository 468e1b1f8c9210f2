//@ module
System.print("compiled")
#unit = kg
var load = 40
