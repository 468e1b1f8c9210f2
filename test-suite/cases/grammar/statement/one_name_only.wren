//@ rule: grammar.statement.variable
var fore, aft //! compile error
