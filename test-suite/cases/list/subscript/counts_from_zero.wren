//@ rule: list.subscript.element
var winds = ["north", "east", "south"]
System.print(winds[0]) //> north
System.print(winds[1]) //> east
System.print(winds[2]) //> south
