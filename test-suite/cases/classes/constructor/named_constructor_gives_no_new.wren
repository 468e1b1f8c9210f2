//@ rule: classes.constructor.no-default, calls.missing.class-receiver
class Egg {
  construct boiled() {}
}
System.print(Egg.boiled()) //> instance of Egg
Egg.new() //! runtime error: Egg metaclass does not implement 'new()'.
