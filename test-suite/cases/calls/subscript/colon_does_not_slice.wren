//@ rule: grammar.expression.arguments
var good = "thistle"[1...3]
var bad = "thistle"[1:3] //! compile error
