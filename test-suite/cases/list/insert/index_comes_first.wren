//@ rule: list.insert.index-errors
var list = []
System.print(list.insert(0, "a")) //> a
list.insert("b", 0) //! runtime error: Index must be a number.
