//@ rule: errors.line.failing-fiber
// The main fiber is aborted too, but its line is not the one reported.
var diver = Fiber.new {
  Fiber.abort("Out of air.") //! runtime error: Out of air.
}
diver.call()
