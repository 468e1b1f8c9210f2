//@ rule: classes.metaclass.own, calls.missing.class-receiver
// It holds them for its instance, as a class holds methods for its instances.
class Loom {
  static width { 90 }
}
System.print(Loom.width) //> 90
Loom.type.width //! runtime error: Class does not implement 'width'.
