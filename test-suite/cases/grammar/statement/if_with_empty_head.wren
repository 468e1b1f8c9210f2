//@ rule: grammar.statement.heads
if () {} //! compile error
