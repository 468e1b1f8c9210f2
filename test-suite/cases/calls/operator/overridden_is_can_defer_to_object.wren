//@ rule: calls.operator.is-overridable, classes.super.unnamed
class Swimmer {}
class Duck {
  construct new() {}
  is(kind) { kind == Swimmer || super(kind) }
}
var duck = Duck.new()
System.print([duck is Swimmer, duck is Duck, duck is Num]) //> [true, true, false]
