//@ rule: fiber.try.aborted
// A second try does not return the old error again.
var fiber = Fiber.new { Fiber.abort("first") }
System.print(fiber.try()) //> first
System.print(fiber.try()) //! runtime error: Cannot try an aborted fiber.
