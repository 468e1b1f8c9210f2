//@ rule: fiber.transfer-error.done-target
// The given error replaces the usual complaint about a finished fiber.
var spent = Fiber.new {}
spent.call()
spent.transferError("Return to sender.") //! runtime error: Return to sender.
