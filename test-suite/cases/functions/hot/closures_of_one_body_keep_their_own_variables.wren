//@ rule: functions.closure.separate
// Code that is specialized for the first closure must not take its variable for a constant.
var adder = Fn.new {|step| Fn.new {|n| n + step } }
var repeat = Fn.new {|function|
  var n = 0
  for (i in 1..10000) n = function.call(n)
  return n
}
System.print([1, 2, -3].map {|step| repeat.call(adder.call(step)) }.toList) //> [10000, 20000, -30000]
