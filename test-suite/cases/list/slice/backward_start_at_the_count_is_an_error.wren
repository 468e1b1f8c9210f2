//@ rule: list.slice.start-errors
var list = [1, 2, 3]
System.print(list[2...0]) //> [3, 2]
list[3...0] //! runtime error: Range start out of bounds.
