//@ rule: grammar.expression.no-trailing-comma
var list = [1, 2,]
list.add(3,) //! compile error
