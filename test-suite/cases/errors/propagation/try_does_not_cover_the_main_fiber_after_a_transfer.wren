//@ rule: errors.propagation.not-through-transfer, fibers.mix.transfer-to-caller
// The tried fiber is still paused when the main one fails.
var main = Fiber.current
System.print(Fiber.new { main.transfer("back") }.try()) //> back
Fiber.abort("In main.") //! runtime error: In main.
