//@ rule: grammar.expression.no-trailing-comma
var first = [1, 2][0,] //! compile error
