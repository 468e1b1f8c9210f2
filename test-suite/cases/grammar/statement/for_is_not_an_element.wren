//@ rule: grammar.statement.not-an-expression
var squares = [for (n in 1..3) n * n] //! compile error
