//@ rule: fiber.call.aborted
// It does not go on after the failed statement.
var fiber = Fiber.new {
  Fiber.abort("cracked")
  System.print("went on")
}
System.print(fiber.try()) //> cracked
fiber.call() //! runtime error: Cannot call an aborted fiber.
