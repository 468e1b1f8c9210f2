//@ rule: fiber.call.already-called
// The refused try must not start catching the fiber's errors.
Fiber.new {
  Fiber.current.try() //! runtime error: Fiber has already been called.
}.call()
System.print("caught")
