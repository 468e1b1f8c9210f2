//@ rule: errors.try.until-yield
// The fiber yielded, so it has neither a caller nor a try.
var task = Fiber.new {
  Fiber.abort(Fiber.yield()) //! runtime error: On its own.
}
task.try()
task.transfer("On its own.")
