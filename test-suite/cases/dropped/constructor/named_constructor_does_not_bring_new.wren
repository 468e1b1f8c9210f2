//@ rule: dropped.constructor.default
class Loaf {
  construct baked() {}
}
System.print(Loaf.baked()) //> instance of Loaf
Loaf.new() //! runtime error: Loaf metaclass does not implement 'new()'.
