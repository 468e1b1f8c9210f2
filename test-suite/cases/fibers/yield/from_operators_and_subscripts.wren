//@ rule: fibers.yield.any-depth
// Operators are methods, so they can pause too.
class Remote {
  static -(other) { Fiber.yield("minus %(other)") }
  static [key] { Fiber.yield("get %(key)") }
}
var client = Fiber.new { Fiber.yield((Remote - 1) * Remote["k"]) }
System.print(client.call()) //> minus 1
System.print(client.call(6)) //> get k
System.print(client.call(7)) //> 42
