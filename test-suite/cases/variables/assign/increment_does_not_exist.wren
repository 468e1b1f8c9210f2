//@ rule: expressions.operator.closed-set
var sum = 0
System.print(sum++) //! compile error
