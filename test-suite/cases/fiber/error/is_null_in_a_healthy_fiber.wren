//@ rule: fiber.error.result
// Neither a yielded nor a returned value is an error.
var fiber = Fiber.new {
  Fiber.yield("yielded")
  return "returned"
}
System.print(fiber.error) //> null
fiber.try()
System.print(fiber.error) //> null
fiber.try()
System.print(fiber.error) //> null
