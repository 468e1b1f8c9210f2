//@ rule: list.insert.index-errors
var list = ["a", "c"]
list.insert(0.5, "b") //! runtime error: Index must be an integer.
