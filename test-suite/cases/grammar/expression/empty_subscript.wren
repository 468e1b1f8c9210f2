//@ rule: grammar.expression.arguments
var none = [1, 2][] //! compile error
