//@ rule: grammar.statement.variable
var width = 1, height = 2 //! compile error
