//@ rule: fiber.transfer.finished
// No switch took place, so the try around the sender sees the error.
var spent = Fiber.new {}
spent.call()
var sender = Fiber.new { spent.transfer() }
System.print([sender.try() is String, sender.isDone, spent.error]) //> [true, true, null]
