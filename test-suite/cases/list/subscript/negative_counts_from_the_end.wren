//@ rule: list.subscript.element
var winds = ["north", "east", "south"]
System.print(winds[-1]) //> south
System.print(winds[-2]) //> east
System.print(winds[-3]) //> north
