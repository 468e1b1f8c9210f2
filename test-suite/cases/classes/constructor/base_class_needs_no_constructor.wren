//@ rule: classes.constructor.no-default, calls.missing.class-receiver
class Fruit {
  edible { true }
}
class Plum is Fruit {
  construct new() {}
}
System.print(Plum.new().edible) //> true
Fruit.new() //! runtime error: Fruit metaclass does not implement 'new()'.
