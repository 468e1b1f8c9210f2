//@ rule: object.root.only-listed
// The getter is a different signature.
Fiber.new {
  Fiber.yield //! runtime error: Fiber metaclass does not implement 'yield'.
}.call()
