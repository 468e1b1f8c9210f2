//@ rule: grammar.statement.body-is-not-a-declaration
if (true) class Maybe {} //! compile error
