//@ rule: list.subscript.bounds
var pair = ["a", "b"]
System.print(pair[pair.count - 1]) //> b
pair[pair.count] //! runtime error: Subscript out of bounds.
