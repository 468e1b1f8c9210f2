//@ rule: grammar.expression.arguments
var list = [1,]
list[0,] //! compile error
