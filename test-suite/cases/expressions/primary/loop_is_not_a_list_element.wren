//@ rule: grammar.statement.not-an-expression
var squares = (1..3).map {|n| n * n }
var cubes = [for (n in 1..3) n * n * n] //! compile error
