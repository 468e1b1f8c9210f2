//@ rule: grammar.expression.operands
var masked = 7 & ~2
var broken = 7 ~ 2 //! compile error
