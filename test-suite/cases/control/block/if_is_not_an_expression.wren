//@ rule: grammar.statement.not-an-expression
var size = if (true) 1 else 2 //! compile error
