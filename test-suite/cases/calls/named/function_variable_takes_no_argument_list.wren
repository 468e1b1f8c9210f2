//@ rule: grammar.expression.arguments
var square = Fn.new {|n| n * n }
square.call(3)
square(3) //! compile error
