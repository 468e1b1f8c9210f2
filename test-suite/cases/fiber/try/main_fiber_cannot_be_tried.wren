//@ rule: fiber.call.root
// The message says "call", and the try does not catch it.
var main = Fiber.current
Fiber.new {
  main.try() //! runtime error: Cannot call root fiber.
}.transfer()
