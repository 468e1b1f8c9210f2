//@ rule: list.swap.index-errors
var list = ["a", "b"]
list.swap(0, null) //! runtime error: Index 1 must be a number.
