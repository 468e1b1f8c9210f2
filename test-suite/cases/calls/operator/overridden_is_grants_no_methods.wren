//@ rule: calls.operator.is-overridable, calls.missing.error
class Impostor {
  construct new() {}
  is(kind) { true }
}
System.print(Impostor.new() is Num) //> true
Impostor.new().abs //! runtime error: Impostor does not implement 'abs'.
