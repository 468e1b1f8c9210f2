//@ rule: errors.propagation.not-through-transfer
// The tried fiber is still paused when the main one fails.
var main = Fiber.current
System.print(Fiber.new { main.transfer("back") }.try()) //> back
Fiber.abort("In main.") //! runtime error: In main.
