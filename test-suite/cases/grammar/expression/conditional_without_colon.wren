//@ rule: grammar.expression.operands
System.print(true ? 1) //! compile error
