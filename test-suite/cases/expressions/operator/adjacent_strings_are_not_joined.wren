//@ rule: grammar.expression.operands
var joined = "sea" + "weed"
var beside = "sea" "weed" //! compile error
