//@ rule: system.gc.unobservable, classes.inheritance.superclass-expression
// Afterwards only the subclass, and the `super` call in it, hold the superclass and its methods.
var sweep = Fn.new {
  System.gc()
  return (1..30).map {|n| Fn.new { "%(n)" } }.toList
}
var base = Fn.new {
  class Base {
    greet { "ahoy" }
  }
  sweep.call()
  return Base
}
class Mate is (base.call()) {
  construct new() {}
  greet { super + " there" }
}
sweep.call()
System.print([Mate, Mate.supertype, Mate.new().greet]) //> [Mate, Base, ahoy there]
