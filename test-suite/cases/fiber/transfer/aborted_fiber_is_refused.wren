//@ rule: fiber.transfer.aborted
// Its old error is not raised again.
var fiber = Fiber.new { Fiber.abort("sunk") }
System.print(fiber.try()) //> sunk
fiber.transfer() //! runtime error: Cannot transfer to an aborted fiber.
