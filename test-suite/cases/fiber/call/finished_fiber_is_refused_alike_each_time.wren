//@ rule: fiber.call.finished-again
// The refused call does not make the fiber that tried it a caller.
var spent = Fiber.new {}
spent.call()
System.print(Fiber.new { spent.call() }.try() != null) //> true
spent.call() //! runtime error: Cannot call a finished fiber.
