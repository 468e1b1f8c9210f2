//@ rule: grammar.statement.body-is-not-a-declaration
if (true) null else var mode = 1 //! compile error
