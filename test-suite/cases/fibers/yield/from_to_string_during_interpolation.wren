//@ rule: fibers.yield.any-depth
// The string is finished after the pause.
class Blank {
  static toString { Fiber.yield("fill in") }
}
var letter = Fiber.new { Fiber.yield("Dear %(Blank), hello") }
System.print(letter.call()) //> fill in
System.print(letter.call("Mum")) //> Dear Mum, hello
