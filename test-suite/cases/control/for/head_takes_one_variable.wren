//@ rule: grammar.statement.heads
for (key, value in {}) {} //! compile error
