//@ rule: calls.operator.infix, calls.dispatch.receiver-class
class Twice {
  static +(other) { "overloaded" }
}
var double = Fn.new {|value| value + value }
for (element in [2, "ab", [1], Twice, 3].map(double)) System.print(element)
//> 4
//> abab
//> [1, 1]
//> overloaded
//> 6
