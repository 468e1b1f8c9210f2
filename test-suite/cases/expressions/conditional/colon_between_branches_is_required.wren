//@ rule: grammar.expression.operands
var good = true ? "yes" : "no"
var bad = true ? "yes" "no" //! compile error
