//@ rule: expressions.operator.missing-operand
System.print(6 * 7)
System.print(6 *) //! compile error
