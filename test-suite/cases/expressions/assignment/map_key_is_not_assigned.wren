//@ rule: grammar.expression.map-key
var key
var good = {(key = "a"): 1}
var bad = {key = "a": 1} //! compile error
