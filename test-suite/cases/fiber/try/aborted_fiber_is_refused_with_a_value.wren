//@ rule: fiber.try.aborted, fiber.try.value
// The value makes no difference to the check.
var fiber = Fiber.new {|reason| Fiber.abort(reason) }
System.print(fiber.try("stale")) //> stale
fiber.try("fresh") //! runtime error: Cannot try an aborted fiber.
