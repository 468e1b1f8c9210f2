//@ rule: grammar.statement.heads
while (true, false) {} //! compile error
