//@ module
var colour = "red"
colour = "green"
System.print(colour)
