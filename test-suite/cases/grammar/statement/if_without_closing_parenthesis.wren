//@ rule: grammar.statement.heads
if (true System.print(1) //! compile error
