//@ rule: expressions.operator.missing-operand
var joined = "sea" + "weed"
var beside = "sea" "weed" //! compile error
