//@ rule: fn.call.runs
var apply = Fn.new {|value, action| action.call(value) }
System.print(apply.call(6) {|n| n * n }) //> 36
