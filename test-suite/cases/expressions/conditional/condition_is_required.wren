//@ rule: grammar.expression.operands
var good = true ? 1 : 2
var bad = ? 1 : 2 //! compile error
