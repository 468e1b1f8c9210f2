//@ rule: fn.arity.count
var action = Fn.new {|a| a }
action.call(1, 2, 3)
System.print(action.arity) //> 1
