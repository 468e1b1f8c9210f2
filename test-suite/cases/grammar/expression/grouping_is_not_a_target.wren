//@ rule: grammar.expression.assignment-target
var size = 1
(size) = 2 //! compile error
