//@ rule: list.slice.start-errors
var list = [1, 2, 3]
list[(-1 / 0)..0] //! runtime error: Range start out of bounds.
