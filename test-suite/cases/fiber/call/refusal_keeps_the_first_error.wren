//@ rule: fiber.call.aborted, fiber.error.result
// The new error belongs to the fiber that made the call.
var broken = Fiber.new { Fiber.abort("original") }
broken.try()
var caller = Fiber.new { broken.call() }
System.print(caller.try() == "original") //> false
System.print(broken.error) //> original
