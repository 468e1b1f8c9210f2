//@ rule: fiber.transfer.finished
// The error is raised in the fiber that tried to leave.
var spent = Fiber.new {}
spent.call()
Fiber.new {
  spent.transfer("late") //! runtime error: Cannot transfer to a finished fiber.
}.call()
