//@ rule: expressions.operator.closed-set
var found = [1, 2].contains(2)
var again = 2 in [1, 2] //! compile error
