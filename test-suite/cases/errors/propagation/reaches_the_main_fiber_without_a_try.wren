//@ rule: errors.propagation.callers, errors.runtime.uncaught
// A plain call is no protection.
Fiber.new {
  Fiber.new { Fiber.abort("Unhandled.") }.call() //! runtime error: Unhandled.
  System.print("middle")
}.call()
System.print("main")
