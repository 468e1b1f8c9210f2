//@ rule: grammar.statement.variable
var depth: Num = 3 //! compile error
