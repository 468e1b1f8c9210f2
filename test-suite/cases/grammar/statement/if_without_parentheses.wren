//@ rule: grammar.statement.heads
if true {} //! compile error
