//@ rule: grammar.expression.arguments
var adder = Fn.new {|a| Fn.new {|b| a + b } }
adder.call(1).call(2)
adder.call(1)(2) //! compile error
