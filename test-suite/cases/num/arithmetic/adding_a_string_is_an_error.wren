//@ rule: num.arithmetic.operand-type
// The number is not turned into text.
System.print(5.toString + " knots") //> 5 knots
5 + " knots" //! runtime error: Right operand must be a number.
