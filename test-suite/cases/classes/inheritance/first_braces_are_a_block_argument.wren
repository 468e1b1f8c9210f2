//@ rule: grammar.class.superclass-needs-parentheses
class Kit {
  static choose(fn) { fn.call() }
}
class Model is Kit.choose { Sequence } {}
System.print(Model.supertype) //> Sequence
