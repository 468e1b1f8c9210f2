//@ rule: grammar.expression.operands
var rest = 10 - //! compile error