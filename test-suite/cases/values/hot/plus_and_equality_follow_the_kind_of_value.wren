//@ rule: calls.operator.infix
// Strings and ranges are equal by content, which comparing their bits would miss.
var same = Fn.new {|a, b| [a == b, a != b] }
var join = Fn.new {|a, b| a + b }
for (i in 1..20000) same.call(join.call(i, 1), 2)
System.print([same.call(join.call("a", "b"), "ab"), same.call(1..2, 1..2)]) //> [[true, false], [true, false]]
System.print([same.call(join.call([1], 2..3), [1, 2, 3]), same.call(1, "1")]) //> [[false, true], [false, true]]
