//@ rule: fiber.transfer.finished
// There is nothing left to run.
var fiber = Fiber.new { "through" }
System.print(fiber.call()) //> through
fiber.transfer() //! runtime error: Cannot transfer to a finished fiber.
