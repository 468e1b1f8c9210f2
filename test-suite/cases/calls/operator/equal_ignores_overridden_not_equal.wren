//@ rule: calls.operator.independent
class Loner {
  construct new() {}
  !=(other) { true }
}
var loner = Loner.new()
System.print([loner != loner, loner == loner]) //> [true, true]
