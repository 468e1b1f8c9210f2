//@ rule: fiber.transfer-error.done-target
// The sender gets the new error.
var wreck = Fiber.new { Fiber.abort("old") }
wreck.try()
var sender = Fiber.new { wreck.transferError("new") }
System.print([sender.try(), sender.error, wreck.error]) //> [new, new, old]
