//@ rule: grammar.statement.body-is-not-a-declaration
var sizes = [1, 2]
for (size in sizes) class Extra {} //! compile error
