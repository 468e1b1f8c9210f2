//@ rule: grammar.expression.operands
System.print(6 * 7)
System.print(6 *) //! compile error
