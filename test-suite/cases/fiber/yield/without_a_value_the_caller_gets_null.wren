//@ rule: fiber.yield.no-value
// The caller sees neither its own argument nor an earlier value.
var fiber = Fiber.new {
  Fiber.yield("something")
  Fiber.yield()
  Fiber.yield()
}
System.print(fiber.call()) //> something
System.print(fiber.call("argument")) //> null
System.print(fiber.call()) //> null
