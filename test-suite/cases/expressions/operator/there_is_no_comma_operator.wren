//@ rule: expressions.operator.closed-set
var x
var y
x = 1, y = 2 //! compile error
