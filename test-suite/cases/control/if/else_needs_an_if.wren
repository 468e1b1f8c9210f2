//@ rule: grammar.statement.heads
else System.print("x") //! compile error
