//@ rule: calls.missing.error
class Bird {
  construct new() {}
}
class Lark is Bird {
  construct new() {}
  sing() { "trill" }
}
System.print(Lark.new().sing()) //> trill
Bird.new().sing() //! runtime error: Bird does not implement 'sing()'.
