//@ rule: grammar.expression.assignment-target
var x
var y
[x, y] = [1, 2] //! compile error
