//@ rule: grammar.statement.not-an-expression
System.print(while (false) 1) //! compile error
