//@ rule: calls.operator.independent
class Contrary {
  construct new() {}
  !=(other) { "always" }
}
var one = Contrary.new()
System.print([one != one, one == one]) //> [always, true]
