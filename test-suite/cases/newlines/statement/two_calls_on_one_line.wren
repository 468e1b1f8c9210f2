//@ rule: newlines.statement.separator
System.print(1)
System.print(2) System.print(3) //! compile error
