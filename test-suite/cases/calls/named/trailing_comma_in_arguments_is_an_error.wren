//@ rule: grammar.expression.arguments
var list = [1, 2,]
list.add(3,) //! compile error
