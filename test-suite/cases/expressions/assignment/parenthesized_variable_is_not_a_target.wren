//@ rule: grammar.expression.assignment-target
var depth = 1
depth = (2)
(depth) = 3 //! compile error
