//@ rule: grammar.class.superclass-needs-parentheses
class Pick {
  static from(fn) { fn.call() }
}
class Derived is Pick.from { Pick } {}
System.print(Derived.supertype) //> Pick
