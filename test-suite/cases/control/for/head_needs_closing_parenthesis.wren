//@ rule: grammar.statement.heads
for (n in [1] {} //! compile error
