//@ rule: control.statement.not-expression
System.print(while (false) 1) //! compile error
