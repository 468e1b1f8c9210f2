//@ rule: fiber.call.root
// The main fiber is waiting for this one.
var main = Fiber.current
Fiber.new {
  main.call(1) //! runtime error: Cannot call root fiber.
}.call()
