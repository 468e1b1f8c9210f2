//@ rule: grammar.expression.operands
var negated = !5
var factorial = 5! //! compile error
