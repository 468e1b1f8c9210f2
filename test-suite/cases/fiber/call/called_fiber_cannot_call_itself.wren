//@ rule: fiber.call.already-called
// Fibers are not reentrant.
Fiber.new {
  System.print("once") //> once
  Fiber.current.call() //! runtime error: Fiber has already been called.
}.call()
