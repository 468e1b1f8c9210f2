//@ rule: grammar.statement.heads
if (true) {} else {} else {} //! compile error
