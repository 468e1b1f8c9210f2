//@ rule: fiber.transfer.aborted
// The fiber was aborted by a built-in error.
var fiber = Fiber.new { null.size }
fiber.try()
fiber.transfer([1]) //! runtime error: Cannot transfer to an aborted fiber.
