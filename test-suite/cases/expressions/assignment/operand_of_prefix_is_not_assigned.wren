//@ rule: grammar.expression.assignment-target
var lit = true
!(lit = false)
!lit = false //! compile error
