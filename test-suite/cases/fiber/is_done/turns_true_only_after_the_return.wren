//@ rule: fiber.is-done.result
// A fiber paused at its last yield is not done yet.
var fiber = Fiber.new { Fiber.yield() }
System.print(fiber.isDone) //> false
fiber.call()
System.print(fiber.isDone) //> false
fiber.call()
System.print(fiber.isDone) //> true
