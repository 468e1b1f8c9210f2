//@ rule: grammar.expression.operands
var point = (1, 2) //! compile error
