//@ rule: expressions.conditional.nested-in-then
var good = true ? (false ? 1 : 2) : 3
var bad = true ? false ? 1 : 2 : 3 //! compile error
