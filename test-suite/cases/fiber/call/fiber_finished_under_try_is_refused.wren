//@ rule: fiber.call.finished
// A try that met no error leaves a finished fiber, not an aborted one.
var fiber = Fiber.new { System.print("fine") }
fiber.try() //> fine
fiber.call() //! runtime error: Cannot call a finished fiber.
