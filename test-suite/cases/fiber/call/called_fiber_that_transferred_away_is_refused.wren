//@ rule: fiber.call.already-called
// It has not yielded, so it still has its caller.
var main = Fiber.current
var wanderer = Fiber.new { main.transfer("left") }
System.print(wanderer.call()) //> left
wanderer.call() //! runtime error: Fiber has already been called.
