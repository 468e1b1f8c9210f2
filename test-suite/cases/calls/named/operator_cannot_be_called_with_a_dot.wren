//@ rule: grammar.expression.operands
var good = "a" + "b"
var bad = "a".+("b") //! compile error
