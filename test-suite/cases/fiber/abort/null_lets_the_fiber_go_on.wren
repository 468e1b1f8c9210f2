//@ rule: fiber.abort.null
// Locals declared after it are in order.
var fiber = Fiber.new {
  var before = 1
  Fiber.abort(null)
  var after = 2
  System.print([before, after]) //> [1, 2]
}
fiber.try()
System.print(fiber.error) //> null
