//@ rule: classes.inheritance.brace-after-call
class Kit {
  static base { Sequence }
}
class Model is (Kit.base) {
  static scale { 72 }
}
System.print([Model.supertype, Model.scale]) //> [Sequence, 72]
