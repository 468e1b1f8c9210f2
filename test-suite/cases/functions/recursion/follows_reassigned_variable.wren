//@ rule: functions.recursion.by-variable
var Step = Fn.new {|n| n == 0 ? "original" : Step.call(n - 1) }
var original = Step
Step = Fn.new {|n| "replacement" }
System.print([original.call(0), original.call(1)]) //> [original, replacement]
