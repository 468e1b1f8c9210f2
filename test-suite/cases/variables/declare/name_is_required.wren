//@ rule: grammar.statement.variable
var = 3 //! compile error
