//@ rule: object.inequality.opposite
class Contrary {
  construct new() {}
  !=(other) { "always" }
}
var one = Contrary.new()
System.print([one != one, one == one]) //> [always, true]
