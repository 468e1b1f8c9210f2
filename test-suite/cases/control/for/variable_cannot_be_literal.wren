//@ rule: grammar.statement.heads
for (1 in [1]) {} //! compile error
