//@ rule: list.swap.index-errors
var list = ["a", "b"]
list.swap("a", 1) //! runtime error: Index 0 must be a number.
