//@ rule: grammar.statement.body-is-not-a-declaration
if (false) foreign class Bare {} //! compile error
