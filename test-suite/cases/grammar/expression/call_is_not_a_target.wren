//@ rule: grammar.expression.assignment-target
var items = []
items.clear() = 2 //! compile error
