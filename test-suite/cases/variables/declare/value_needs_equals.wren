//@ rule: grammar.statement.variable
var speed 30 //! compile error
