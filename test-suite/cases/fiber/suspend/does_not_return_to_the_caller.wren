//@ rule: fiber.suspend.stops
// This is how it differs from yield.
var fiber = Fiber.new {
  Fiber.yield("yielded")
  Fiber.suspend()
}
System.print(fiber.call()) //> yielded
System.print(fiber.call())
