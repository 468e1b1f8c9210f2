//@ rule: calls.operator.infix
class Probe {
  construct new() {}
  <(n) { "lt" }
  <=(n) { "le" }
  >(n) { "gt" }
  >=(n) { "ge" }
  ==(n) { "eq" }
  !=(n) { "ne" }
}
var p = Probe.new()
System.print([p < 0, p <= 0, p > 0, p >= 0, p == 0, p != 0]) //> [lt, le, gt, ge, eq, ne]
