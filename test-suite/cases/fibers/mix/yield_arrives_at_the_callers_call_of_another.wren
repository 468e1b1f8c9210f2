//@ rule: fibers.mix.caller-moved-on
// The call on the second fiber returns what the first one yields.
var main = Fiber.current
var first = Fiber.new {
  main.transfer()
  Fiber.yield("from first")
}
var second = Fiber.new { first.transfer() }
first.call()
System.print(second.call()) //> from first
System.print(first.call()) //> null
