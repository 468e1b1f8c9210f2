//@ rule: grammar.expression.operands
var good = [true ? 1 : 2]
var bad = [true ? 1 :] //! compile error
