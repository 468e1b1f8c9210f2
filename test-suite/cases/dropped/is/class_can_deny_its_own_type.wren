//@ rule: calls.operator.is-overridable
class Shy {
  construct new() {}
  is(kind) { false }
}
System.print([Shy.new() is Shy, Shy.new() is Object]) //> [false, false]
