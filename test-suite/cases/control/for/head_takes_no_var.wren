//@ rule: grammar.statement.heads
for (var n in 1..2) {} //! compile error
