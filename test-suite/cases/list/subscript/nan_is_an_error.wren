//@ rule: list.subscript.integer
var nan = 0 / 0
[1, 2][nan] //! runtime error: Subscript must be an integer.
