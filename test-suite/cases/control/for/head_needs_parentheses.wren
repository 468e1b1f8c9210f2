//@ rule: grammar.statement.heads
for n in 1..2 {} //! compile error
