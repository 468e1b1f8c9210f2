//@ rule: grammar.statement.heads
for (n : 1..2) {} //! compile error
