//@ rule: grammar.expression.operands
var unit = () //! compile error
