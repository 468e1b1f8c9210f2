//@ rule: grammar.statement.heads
for (n in) {} //! compile error
