//@ rule: num.arithmetic.operand-type
// Repetition needs the string on the left.
System.print("ho" * 3) //> hohoho
3 * "ho" //! runtime error: Right operand must be a number.
