//@ rule: functions.recursion.by-variable
var Gcd = Fn.new {|a, b| b == 0 ? a : Gcd.call(b, a % b) }
System.print(Gcd.call(1071, 462)) //> 21
