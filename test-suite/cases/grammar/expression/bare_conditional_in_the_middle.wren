//@ rule: grammar.expression.conditional-branches
var grade = true ? false ? 1 : 2 : 3 //! compile error
