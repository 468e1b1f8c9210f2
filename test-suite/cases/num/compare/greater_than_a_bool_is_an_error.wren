//@ rule: num.compare.operand-type
// The inner comparison gives a Bool, which is no operand for the outer one.
System.print(2 > 1) //> true
3 > (2 > 1) //! runtime error: Right operand must be a number.
