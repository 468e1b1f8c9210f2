//@ rule: list.slice.empty-at-end, list.slice.start-errors
// The end must be written as -1; the index that -1 resolves to will not do.
var list = [1, 2]
list[list.count..list.count - 1] //! runtime error: Range start out of bounds.
