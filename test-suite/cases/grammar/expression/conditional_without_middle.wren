//@ rule: grammar.expression.operands
System.print(null ?: 1) //! compile error
