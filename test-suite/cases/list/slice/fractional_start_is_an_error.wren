//@ rule: list.slice.integers
var list = [1, 2, 3]
list[0.5..2] //! runtime error: Range start must be an integer.
