//@ rule: values.kind.no-conversion, num.arithmetic.operand-type
System.print(2 * 3) //> 6
System.print(2 * "3") //! runtime error: Right operand must be a number.
