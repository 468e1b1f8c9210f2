//@ rule: fiber.transfer-error.aborts-target
// The line is the target's, not the sender's.
var main = Fiber.current
var sender = Fiber.new {
  main.transferError("Recalled.")
}
sender.transfer() //! runtime error: Recalled.
