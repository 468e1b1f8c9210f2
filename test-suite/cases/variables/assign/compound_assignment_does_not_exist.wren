//@ rule: expressions.operator.closed-set
var sum = 0
sum += 1 //! compile error
