//@ rule: grammar.expression.map
var half = {1:} //! compile error
