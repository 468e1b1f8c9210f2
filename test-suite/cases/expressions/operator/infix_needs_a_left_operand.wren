//@ rule: grammar.expression.operands
var half = 1 / 2
var broken = / 2 //! compile error
