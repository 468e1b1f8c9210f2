//@ rule: fiber.yield.no-value
// The caller sees neither its own argument nor an earlier value.
var fiber = Fiber.new {
  Fiber.yield("something")
  Fiber.yield()
  Fiber.yield()
}
System.print([fiber.call(), fiber.call("argument"), fiber.call()]) //> [something, null, null]
