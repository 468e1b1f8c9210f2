//@ rule: calls.named.no-call-operator
var square = Fn.new {|n| n * n }
square.call(3)
square(3) //! compile error
