//@ rule: grammar.expression.arguments
var list = []
list.add(1)
list[] = 2 //! compile error
