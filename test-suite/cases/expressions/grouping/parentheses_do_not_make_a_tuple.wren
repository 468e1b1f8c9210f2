//@ rule: grammar.expression.operands
var list = [3, 4]
var pair = (3, 4) //! compile error
