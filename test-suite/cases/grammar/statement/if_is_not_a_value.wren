//@ rule: grammar.statement.not-an-expression
var side = if (true) 1 else 2 //! compile error
