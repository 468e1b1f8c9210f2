//@ rule: grammar.class.superclass
class Base {
  static ! { this }
}
class Derived is !Base {}
System.print(Derived.supertype) //> Base
