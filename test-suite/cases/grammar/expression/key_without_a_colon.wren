//@ rule: grammar.expression.map
var set = {1, 2} //! compile error
