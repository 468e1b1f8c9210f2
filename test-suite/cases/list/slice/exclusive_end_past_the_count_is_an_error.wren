//@ rule: list.slice.end-errors
var list = [1, 2, 3]
System.print(list[1...3]) //> [2, 3]
list[1...4] //! runtime error: Range end out of bounds.
