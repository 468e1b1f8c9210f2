//@ rule: calls.operator.infix
class Probe {
  construct new() {}
  ==(other) { "eq" }
  !=(other) { "ne" }
}
var probe = Probe.new()
System.print([probe == probe, probe == null, probe != probe, probe != null]) //> [eq, eq, ne, ne]
