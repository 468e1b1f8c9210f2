//@ rule: classes.inheritance.dynamic-dispatch
class Pet {
  speak() { noise }
  noise { "..." }
}
class Cat is Pet {
  construct new() {}
  noise { "mew" }
}
class Fish is Pet {
  construct new() {}
}
System.print([Cat, Fish, Cat].map {|kind| kind.new().speak() }.toList) //> [mew, ..., mew]
