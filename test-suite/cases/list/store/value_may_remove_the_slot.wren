//@ rule: list.store.bounds, list.store.replaces
var list = [1, 2]
list[1] = list.removeAt(0) //! runtime error: Subscript out of bounds.
