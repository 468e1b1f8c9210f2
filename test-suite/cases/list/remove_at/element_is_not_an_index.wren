//@ rule: list.remove-at.index-errors
var list = ["a", "b"]
list.removeAt("a") //! runtime error: Index must be a number.
