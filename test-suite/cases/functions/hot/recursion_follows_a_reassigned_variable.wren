//@ rule: functions.recursion.by-variable
// What looks like a call of itself is a call of whatever the variable holds.
var Steps = Fn.new {|n| n == 0 ? 0 : 1 + Steps.call(n - 1) }
for (i in 1..1000) Steps.call(20)
var first = Steps
Steps = Fn.new {|n| 1000 }
System.print(first.call(20)) //> 1001
