//@ rule: grammar.expression.arguments
var first = [1, 2][0,] //! compile error
