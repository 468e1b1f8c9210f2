//@ rule: grammar.class.superclass
class Kit {
  static base { Sequence }
}
class Model is (Kit.base) {
  static scale { 72 }
}
System.print([Model.supertype, Model.scale]) //> [Sequence, 72]
