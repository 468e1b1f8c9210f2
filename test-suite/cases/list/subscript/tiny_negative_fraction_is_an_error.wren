//@ rule: list.subscript.integer
// Adding the length first would round this to a whole number.
var list = ["a", "b"]
list[-1e-30] //! runtime error: Subscript must be an integer.
