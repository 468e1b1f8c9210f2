//@ rule: classes.constructor.not-inherited, calls.missing.class-receiver
class Cart {
  construct new() {}
  construct new(wheels) {}
}
class Wagon is Cart {
  construct new() { super() }
}
System.print(Wagon.new()) //> instance of Wagon
Wagon.new(4) //! runtime error: Wagon metaclass does not implement 'new(_)'.
