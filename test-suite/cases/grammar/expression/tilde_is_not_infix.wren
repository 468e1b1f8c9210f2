//@ rule: grammar.expression.operands
var near = 1 ~ 2 //! compile error
