//@ rule: grammar.expression.arguments
var square = Fn.new {|n| n * n }
square(3) //! compile error
