//@ rule: grammar.expression.map
var none = {,} //! compile error
