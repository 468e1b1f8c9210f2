//@ rule: num.remainder.result
// 0.1 is a little over a tenth, so it fits into 1 only nine times.
var left = 1 % 0.1
System.print(left) //> 0.1
System.print(left < 0.1) //> true
