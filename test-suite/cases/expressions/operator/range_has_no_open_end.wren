//@ rule: grammar.expression.operands
var tail = "kelp"[1..-1]
var open = "kelp"[1..] //! compile error
