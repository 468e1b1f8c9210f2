//@ rule: expressions.operator.missing-operand
var negated = !5
var factorial = 5! //! compile error
