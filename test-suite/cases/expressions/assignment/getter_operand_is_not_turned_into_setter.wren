//@ rule: expressions.assignment.not-an-operand
var pot = []
2 * (pot.size = 3)
2 * pot.size = 3 //! compile error
