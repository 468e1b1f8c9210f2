//@ rule: list.subscript.bounds
var list = [1, 2, 3]
System.print(list[2]) //> 3
list.removeAt(2)
list[2] //! runtime error: Subscript out of bounds.
