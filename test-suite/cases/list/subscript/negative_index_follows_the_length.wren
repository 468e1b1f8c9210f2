//@ rule: list.subscript.element
var list = [1]
System.print(list[-1]) //> 1
list.add(2)
System.print(list[-1]) //> 2
System.print(list[list.add(-2)]) //> 2
