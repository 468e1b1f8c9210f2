//@ rule: grammar.class.superclass-needs-parentheses
class Pick {
  static from(action) { action.call() }
}
class Derived is Pick.from { Pick } {}
System.print(Derived.supertype) //> Pick
