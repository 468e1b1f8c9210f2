//@ rule: expressions.operator.closed-set
var cube = 2.pow(3)
var same = 2 ** 3 //! compile error
