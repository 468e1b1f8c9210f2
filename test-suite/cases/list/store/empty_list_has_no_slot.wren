//@ rule: list.store.bounds
var list = []
list[0] = "x" //! runtime error: Subscript out of bounds.
