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
for (kind in [Cat, Fish, Cat]) System.print(kind.new().speak())
//> mew
//> ...
//> mew
