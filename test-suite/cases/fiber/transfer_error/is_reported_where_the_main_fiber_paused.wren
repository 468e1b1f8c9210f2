//@ rule: fiber.transfer-error.aborts-target, fiber.transfer-error.line
// The line is the target's, not the sender's.
var main = Fiber.current
var sender = Fiber.new {
  main.transferError("Recalled.")
}
sender.transfer() //! runtime error: Recalled.
