//@ rule: grammar.expression.assignment-target
var spot = 1
(spot) = 2 //! compile error
