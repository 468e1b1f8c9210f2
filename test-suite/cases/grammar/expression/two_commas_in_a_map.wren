//@ rule: grammar.expression.map
var gaps = {1: 2,, 3: 4} //! compile error
