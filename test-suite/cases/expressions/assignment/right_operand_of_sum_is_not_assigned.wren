//@ rule: expressions.assignment.not-an-operand
var toll = 1
2 + (toll = 3)
2 + toll = 3 //! compile error
