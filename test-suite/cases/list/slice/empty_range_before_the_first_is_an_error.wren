//@ rule: list.slice.start-errors
var list = [1, 2]
System.print(list[-2...-2]) //> []
list[-3...-3] //! runtime error: Range start out of bounds.
