//@ rule: num.arithmetic.operand-type
// true does not stand for 1.
System.print(7 % 1) //> 0
7 % true //! runtime error: Right operand must be a number.
