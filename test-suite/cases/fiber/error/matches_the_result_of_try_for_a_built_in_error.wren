//@ rule: fiber.error.result
// Both are the same string.
var fiber = Fiber.new { [][0] }
var caught = fiber.try()
System.print([fiber.error.type, fiber.error == caught]) //> [String, true]
