//@ rule: grammar.expression.map-key
var key
var map = {key = 1: "one"} //! compile error
