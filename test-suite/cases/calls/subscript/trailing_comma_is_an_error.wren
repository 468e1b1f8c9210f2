//@ rule: grammar.expression.no-trailing-comma
var list = [1,]
list[0,] //! compile error
