//@ rule: grammar.statement.heads
while (false, false) {} //! compile error
