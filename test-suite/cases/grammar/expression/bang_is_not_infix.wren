//@ rule: grammar.expression.operands
var odd = true ! false //! compile error
