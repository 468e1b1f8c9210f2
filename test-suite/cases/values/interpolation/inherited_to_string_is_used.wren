//@ rule: values.interpolation.result
class Fish {
  toString { "a fish" }
}
class Cod is Fish {
  construct new() {}
}
System.print("caught %(Cod.new())") //> caught a fish
