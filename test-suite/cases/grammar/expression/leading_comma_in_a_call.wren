//@ rule: grammar.expression.arguments
System.print(, 1) //! compile error
