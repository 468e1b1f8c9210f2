//@ rule: list.store.type
var list = [1, 2, 3]
list[list.count / 2] = 0 //! runtime error: Subscript must be an integer.
