//@ rule: grammar.expression.assignment-target
var box = []
box.first = 1
box.first() = 1 //! compile error
