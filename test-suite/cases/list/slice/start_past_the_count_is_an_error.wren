//@ rule: list.slice.start-errors
var list = [1, 2, 3]
System.print(list[3..-1]) //> []
list[4..-1] //! runtime error: Range start out of bounds.
