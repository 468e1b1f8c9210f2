//@ rule: functions.arguments.too-few
var two = Fn.new {|a, b| "enough" }
System.print(two.call(1) {}) //> enough
two.call {} //! runtime error: Function expects more arguments.
