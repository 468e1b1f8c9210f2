//@ rule: expressions.conditional.nested-in-then
var grade = true ? false ? 1 : 2 : 3 //! compile error
