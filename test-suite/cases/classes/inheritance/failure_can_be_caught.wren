//@ rule: classes.inheritance.non-class
for (base in [true, [], {}, 1..2, Fn.new {}, Object]) {
  var fiber = Fiber.new {
    class Attempt is base {}
  }
  fiber.try()
  System.print(fiber.error ? "x" : "o")
}
//> x
//> x
//> x
//> x
//> x
//> o
