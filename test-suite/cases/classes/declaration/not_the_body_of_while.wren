//@ rule: grammar.statement.body-is-not-a-declaration
var more = false
while (more) class Extra {} //! compile error
