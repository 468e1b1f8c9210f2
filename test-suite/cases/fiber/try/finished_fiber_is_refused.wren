//@ rule: fiber.try.finished
// The error is raised in the fiber that tries.
var fiber = Fiber.new { "over" }
System.print(fiber.try()) //> over
fiber.try() //! runtime error: Cannot try a finished fiber.
