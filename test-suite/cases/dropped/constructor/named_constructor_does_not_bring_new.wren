//@ rule: classes.constructor.no-default, calls.missing.class-receiver
class Loaf {
  construct baked() {}
}
System.print(Loaf.baked()) //> instance of Loaf
Loaf.new() //! runtime error: Loaf metaclass does not implement 'new()'.
