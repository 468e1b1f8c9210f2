//@ rule: grammar.class.superclass-needs-parentheses
class Kit {
  static choose(action) { action.call() }
}
class Model is Kit.choose { Sequence } {}
System.print(Model.supertype) //> Sequence
