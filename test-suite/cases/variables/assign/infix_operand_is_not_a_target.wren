//@ rule: grammar.expression.assignment-target
var a = 1
var b = 2
a + b = 3 //! compile error
