//@ rule: calls.operator.infix
class Probe {
  construct new() {}
  &(n) { "and" }
  |(n) { "or" }
  ^(n) { "xor" }
  <<(n) { "left" }
  >>(n) { "right" }
}
var p = Probe.new()
System.print([p & 0, p | 0, p ^ 0, p << 0, p >> 0]) //> [and, or, xor, left, right]
