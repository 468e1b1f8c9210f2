//@ rule: grammar.statement.body-is-not-a-declaration
if (true) var mode = 1 //! compile error
