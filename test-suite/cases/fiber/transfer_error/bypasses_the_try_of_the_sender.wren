//@ rule: fiber.transfer-error.aborts-target, fiber.transfer-error.line
// The main fiber is itself the target, so its try is no protection.
var main = Fiber.current
var sender = Fiber.new { main.transferError("Direct hit.") }
System.print(sender.try()) //! runtime error: Direct hit.
