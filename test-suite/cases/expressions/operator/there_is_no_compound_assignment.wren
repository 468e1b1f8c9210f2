//@ rule: expressions.operator.closed-set
var score = 0
score = score + 5
score += 5 //! compile error
