//@ rule: calls.dispatch.receiver-class, calls.missing.error
class Duck {
  construct new() {}
  quack() { "quack" }
}
class Decoy {
  construct new() {}
}
System.print(Duck.new().quack()) //> quack
Decoy.new().quack() //! runtime error: Decoy does not implement 'quack()'.
