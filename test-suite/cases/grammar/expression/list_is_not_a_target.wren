//@ rule: grammar.expression.assignment-target
var a
var b
[a, b] = [1, 2] //! compile error
