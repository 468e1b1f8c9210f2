//@ rule: calls.block.last-argument
var apply = Fn.new {|value, action| action.call(value) }
System.print(apply.call(apply.call(2) {|n| n + 1 }) {|n| apply.call(n) {|m| m * n } }) //> 9
