//@ rule: num.bitwise.conversion
// A result with its top bit set would be negative in a signed register.
var apply = Fn.new {|a, b| [a | b, a & a, a ^ b, ~b, b << 31, a >> 1, (a | 0) > b] }
for (i in 1..20000) apply.call(i, 0)
System.print(apply.call(0x80000000, 1)) //> [2147483649, 2147483648, 2147483649, 4294967294, 2147483648, 1073741824, true]
