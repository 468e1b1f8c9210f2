//@ rule: grammar.expression.list
var none = [,] //! compile error
