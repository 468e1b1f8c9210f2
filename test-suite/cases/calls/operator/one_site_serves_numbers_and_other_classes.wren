//@ rule: calls.operator.infix, calls.dispatch.receiver-class
class Twice {
  static +(other) { "overloaded" }
}
var double = Fn.new {|value| value + value }
System.print([2, "ab", [1], Twice, 3].map(double).toList) //> [4, abab, [1, 1], overloaded, 6]
