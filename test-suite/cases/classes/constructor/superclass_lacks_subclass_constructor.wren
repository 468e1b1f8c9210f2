//@ rule: classes.constructor.not-inherited, classes.constructor.no-default, calls.missing.class-receiver
class Cart {}
class Wagon is Cart {
  construct covered() {}
}
System.print(Wagon.covered() is Cart) //> true
Cart.covered() //! runtime error: Cart metaclass does not implement 'covered()'.
