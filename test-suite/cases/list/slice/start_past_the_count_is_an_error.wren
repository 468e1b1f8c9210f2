//@ rule: list.slice.start-errors
var list = [1, 2, 3]
list[4..-1] //! runtime error: Range start out of bounds.
