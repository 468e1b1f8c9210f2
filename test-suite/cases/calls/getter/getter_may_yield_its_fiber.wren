//@ rule: calls.getter.call
class Keyboard {
  static key { Fiber.yield("waiting") }
}
var reader = Fiber.new { Fiber.yield(Keyboard.key + Keyboard.key) }
System.print(reader.call()) //> waiting
reader.call("o")
System.print(reader.call("k")) //> ok
