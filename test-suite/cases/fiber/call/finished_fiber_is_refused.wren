//@ rule: fiber.call.finished
// It does not start over.
var match = Fiber.new { System.print("struck") }
match.call() //> struck
match.call() //! runtime error: Cannot call a finished fiber.
