//@ rule: expressions.assignment.not-an-operand
var lit = true
!(lit = false)
!lit = false //! compile error
