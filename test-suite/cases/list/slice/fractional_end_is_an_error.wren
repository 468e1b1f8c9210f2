//@ rule: list.slice.integers
var list = [1, 2, 3]
list[0...list.count / 2] //! runtime error: Range end must be an integer.
