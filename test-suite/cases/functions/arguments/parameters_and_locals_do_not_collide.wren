//@ rule: functions.arguments.positional
var stats = Fn.new {|a, b, c|
  var sum = a + b + c
  var mean = sum / 3
  return [a, b, c, sum, mean]
}
System.print(stats.call(1, 3, 8)) //> [1, 3, 8, 12, 4]
