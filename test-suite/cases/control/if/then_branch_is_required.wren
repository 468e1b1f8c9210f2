//@ rule: grammar.statement.heads
if (true) else System.print("x") //! compile error
