//@ rule: expressions.operator.closed-set
var x = null
var y = null
x = 1, y = 2 //! compile error
