//@ rule: list.subscript.bounds
var pair = ["a", "b"]
System.print(pair[-2]) //> a
pair[-3] //! runtime error: Subscript out of bounds.
