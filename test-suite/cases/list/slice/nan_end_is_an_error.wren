//@ rule: list.slice.integers
var list = [1, 2, 3]
list[0..(0 / 0)] //! runtime error: Range end must be an integer.
