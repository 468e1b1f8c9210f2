//@ rule: list.subscript.integer
var list = ["a", "b"]
System.print(list[1.0]) //> b
list[0.5] //! runtime error: Subscript must be an integer.
