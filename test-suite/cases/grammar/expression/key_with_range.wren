//@ rule: grammar.expression.map-key
var map = {1..2: "few"} //! compile error
