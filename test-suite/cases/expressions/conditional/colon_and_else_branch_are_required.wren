//@ rule: grammar.expression.operands
System.print(true ? "yes" : null)
System.print(true ? "yes") //! compile error
