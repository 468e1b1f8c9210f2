//@ rule: grammar.expression.arguments
var good = [2.pow(3)]
var bad = [2.pow(3] //! compile error
