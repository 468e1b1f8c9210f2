//@ rule: grammar.statement.heads
for (in 1..2) {} //! compile error
