//@ rule: grammar.statement.variable
var fore = 1, aft = 2 //! compile error
