//@ rule: fn.arity.count
var outer = Fn.new { Fn.new {|a, b, c| a } }
System.print([outer.arity, outer.call().arity]) //> [0, 3]
