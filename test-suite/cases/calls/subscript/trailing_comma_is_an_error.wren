//@ rule: calls.subscript.syntax
var list = [1,]
list[0,] //! compile error
