//@ rule: grammar.statement.variable
var [fore, aft] = [1, 2] //! compile error
