//@ rule: grammar.expression.arguments
var good = List.new()
var bad = List() //! compile error
