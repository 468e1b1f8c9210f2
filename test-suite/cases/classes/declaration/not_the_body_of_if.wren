//@ rule: grammar.statement.body-is-not-a-declaration
var wanted = true
if (wanted) class Extra {} //! compile error
