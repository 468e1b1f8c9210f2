//@ rule: grammar.expression.arguments
var items = List() //! compile error
