//@ rule: grammar.statement.body-is-not-a-declaration
while (false) var step = 1 //! compile error
