//@ rule: grammar.statement.heads
while () {} //! compile error
