//@ rule: grammar.expression.operands
var good = null || "default"
var bad = null ?: "default" //! compile error
