//@ rule: fiber.call.finished
// The finished fiber still has no error.
var spent = Fiber.new {}
spent.call()
var caller = Fiber.new { spent.call() }
caller.try()
System.print([caller.error is String, spent.error, spent.isDone]) //> [true, null, true]
