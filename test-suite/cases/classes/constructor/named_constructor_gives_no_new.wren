//@ rule: classes.constructor.no-default
class Egg {
  construct boiled() {}
}
System.print(Egg.boiled()) //> instance of Egg
Egg.new() //! runtime error: Egg metaclass does not implement 'new()'.
