//@ rule: num.compare.operand-type
// null does not stand for 0.
System.print(0 <= 0) //> true
0 <= null //! runtime error: Right operand must be a number.
