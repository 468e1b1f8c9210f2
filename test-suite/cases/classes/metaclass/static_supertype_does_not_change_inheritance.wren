//@ rule: classes.metaclass.override
class Parent {
  eyes { "brown" }
}
class Child is Parent {
  construct new() {}
  static supertype { Num }
}
System.print([Child.supertype, Child.new().eyes, Child.new() is Num]) //> [Num, brown, false]
