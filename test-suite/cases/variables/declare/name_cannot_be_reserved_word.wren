//@ rule: grammar.statement.variable
var whilst = 1
var while = 2 //! compile error
