//@ rule: expressions.operator.missing-operand
var masked = 7 & ~2
var broken = 7 ~ 2 //! compile error
