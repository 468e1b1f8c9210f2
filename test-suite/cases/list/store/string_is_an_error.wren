//@ rule: list.store.type
var list = [1]
list["0"] = 2 //! runtime error: Subscript must be a number.
