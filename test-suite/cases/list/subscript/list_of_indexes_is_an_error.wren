//@ rule: list.subscript.type
var list = ["a", "b"]
System.print(list[0..1]) //> [a, b]
list[(0..1).toList] //! runtime error: Subscript must be a number or a range.
