//@ rule: calls.operator.independent
class Twin {
  construct new() {}
  ==(other) { true }
}
var a = Twin.new()
var b = Twin.new()
System.print([a == b, a != b, a != a]) //> [true, true, false]
