//@ rule: grammar.expression.operands
var size = [1]."count" //! compile error
