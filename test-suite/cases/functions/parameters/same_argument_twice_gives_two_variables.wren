//@ rule: functions.parameters.local
var n = 1
Fn.new {|a, b|
  a = a + 1
  System.print([a, b, n]) //> [2, 1, 1]
}.call(n, n)
