//@ rule: list.slice.empty-at-end, list.slice.start-errors
var list = [1, 2]
System.print(list[2..-1]) //> []
list[2...-1] //! runtime error: Range start out of bounds.
