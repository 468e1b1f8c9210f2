//@ rule: grammar.expression.trailing-comma
var none = [,] //! compile error
