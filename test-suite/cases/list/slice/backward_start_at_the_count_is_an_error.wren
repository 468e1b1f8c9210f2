//@ rule: list.slice.start-errors, list.slice.empty-at-end
var list = [1, 2, 3]
list[3...0] //! runtime error: Range start out of bounds.
