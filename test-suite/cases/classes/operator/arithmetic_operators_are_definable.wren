//@ rule: calls.operator.infix
class Probe {
  construct new() {}
  +(n) { "plus %(n)" }
  -(n) { "minus %(n)" }
  *(n) { "times %(n)" }
  /(n) { "over %(n)" }
  %(n) { "mod %(n)" }
}
var p = Probe.new()
System.print([p + 1, p - 2, p * 3, p / 4, p % 5]) //> [plus 1, minus 2, times 3, over 4, mod 5]
