//@ rule: expressions.assignment.not-an-operand
var kind = Num
1 is (kind = String)
1 is kind = String //! compile error
