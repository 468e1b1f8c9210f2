//@ rule: classes.inheritance.brace-after-call
class Kit {
  static choose(fn) { fn.call() }
}
class Model is Kit.choose { Sequence } {}
System.print(Model.supertype) //> Sequence
