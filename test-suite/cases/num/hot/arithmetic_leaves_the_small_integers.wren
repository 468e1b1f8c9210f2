//@ rule: num.class.binary64, num.arithmetic.divide-by-zero, num.remainder.sign, num.remainder.special, num.to-string.special
// Code that has seen only small integers must still overflow, divide and give -0 as doubles do.
var apply = Fn.new {|a, b| [a + b, a * b, a / b, a % b, -a] }
for (i in 1..20000) apply.call(i * 2, 2)
System.print(apply.call(2147483647, 2)) //> [2147483649, 4294967294, 1073741823.5, 1, -2147483647]
System.print(apply.call(-7, 2)) //> [-5, -14, -3.5, -1, 7]
System.print(apply.call(0, -3)) //> [-3, -0, -0, 0, -0]
System.print(apply.call(1, 0)) //> [1, 0, infinity, nan, -1]
System.print(apply.call(5.5, 2)) //> [7.5, 11, 2.75, 1.5, -5.5]
