//@ rule: grammar.expression.assignment-target
var seven = 7
7 = seven //! compile error
