//@ rule: errors.line.failing-fiber, errors.try.nearest
// An error value does not remember where it was first raised.
var first = Fiber.new {
  Fiber.abort("Twice.")
}
var caught = first.try()
Fiber.abort(caught) //! runtime error: Twice.
