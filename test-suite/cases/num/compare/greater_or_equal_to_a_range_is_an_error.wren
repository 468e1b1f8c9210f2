//@ rule: num.compare.operand-type
var span = 1..4
System.print(4 >= span.to) //> true
4 >= span //! runtime error: Right operand must be a number.
