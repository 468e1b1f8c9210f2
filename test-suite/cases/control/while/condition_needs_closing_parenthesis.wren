//@ rule: grammar.statement.heads
while (false {} //! compile error
