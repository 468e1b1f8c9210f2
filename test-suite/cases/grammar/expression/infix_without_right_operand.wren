//@ rule: grammar.expression.operands
System.print(1 +) //! compile error
