//@ rule: list.subscript.bounds
var list = [1]
list[1 / 0] //! runtime error: Subscript out of bounds.
