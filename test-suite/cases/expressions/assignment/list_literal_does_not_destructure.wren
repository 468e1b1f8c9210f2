//@ rule: expressions.assignment.invalid-target
var x
var y
[x, y] = [1, 2] //! compile error
