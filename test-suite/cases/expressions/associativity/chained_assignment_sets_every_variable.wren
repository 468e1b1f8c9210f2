//@ rule: expressions.associativity.assignment
var red = 1
var green = 2
var blue = 3
red = green = blue = 255
System.print([red, green, blue]) //> [255, 255, 255]
