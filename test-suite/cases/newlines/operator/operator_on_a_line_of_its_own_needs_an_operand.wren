//@ rule: newlines.operator.after-infix, grammar.expression.operands
var sum = 1 +
  2 +
var next = 3 //! compile error
