//@ rule: grammar.statement.heads
if (true System.print("x") //! compile error
