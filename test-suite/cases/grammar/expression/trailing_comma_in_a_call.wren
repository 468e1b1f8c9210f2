//@ rule: grammar.expression.no-trailing-comma
System.print(1,) //! compile error
