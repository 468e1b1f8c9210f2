//@ rule: functions.arguments.surplus, functions.arguments.too-few
var apply = Fn.new {|function| function.call(1, 2) } //! runtime error: Function expects more arguments.
var add = Fn.new {|a, b| a + b }
for (i in 1..20000) apply.call(add)
System.print([apply.call(Fn.new {|a| a }), apply.call(Fn.new { 0 }), apply.call(add)]) //> [1, 0, 3]
apply.call(Fn.new {|a, b, c| c })
