//@ rule: expressions.operator.closed-set
var down = -1
var up = +1 //! compile error
