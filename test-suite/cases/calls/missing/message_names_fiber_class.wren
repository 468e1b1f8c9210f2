//@ rule: calls.missing.error
var fiber = Fiber.new { 1 }
System.print(fiber.isDone) //> false
fiber.isDone = true //! runtime error: Fiber does not implement 'isDone=(_)'.
