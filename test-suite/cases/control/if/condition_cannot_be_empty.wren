//@ rule: grammar.statement.heads
if () System.print("x") //! compile error
