//@ rule: grammar.statement.body-is-not-a-declaration
while (false) class Bare {} //! compile error
