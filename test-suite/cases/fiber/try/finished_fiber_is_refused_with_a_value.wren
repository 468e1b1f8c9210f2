//@ rule: fiber.try.finished, fiber.try.value
// The refusal does not make the middle fiber a tried one.
var spent = Fiber.new {}
spent.call()
Fiber.new {
  spent.try(1) //! runtime error: Cannot try a finished fiber.
}.call()
