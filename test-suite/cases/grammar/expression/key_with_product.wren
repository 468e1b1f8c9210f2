//@ rule: grammar.expression.map-key
var map = {2 * 3: "six"} //! compile error
