//@ rule: expressions.assignment.invalid-target
var seven = 7
7 = seven //! compile error
