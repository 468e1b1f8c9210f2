//@ rule: grammar.expression.assignment-target
var toll = 1
2 + (toll = 3)
2 + toll = 3 //! compile error
