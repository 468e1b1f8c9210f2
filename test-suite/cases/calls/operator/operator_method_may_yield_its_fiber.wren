//@ rule: calls.operator.infix
class Oracle {
  static <(question) { Fiber.yield(question) }
}
var asker = Fiber.new { Fiber.yield(Oracle < "rain?" ? "coat" : "hat") }
System.print(asker.call()) //> rain?
System.print(asker.call(false)) //> hat
