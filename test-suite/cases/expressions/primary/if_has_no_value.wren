//@ rule: grammar.statement.not-an-expression
var fare = true ? 2 : 3
var toll = if (true) 2 else 3 //! compile error
