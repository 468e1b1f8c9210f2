//@ rule: fiber.class.signatures
// The getter is a different signature.
Fiber.new {
  Fiber.yield //! runtime error: Fiber metaclass does not implement 'yield'.
}.call()
