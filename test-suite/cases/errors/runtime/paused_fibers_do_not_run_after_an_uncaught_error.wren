//@ rule: errors.runtime.uncaught
// There is no cleanup phase.
var janitor = Fiber.new {
  Fiber.yield()
  System.print("sweeping")
}
janitor.call()
Fiber.abort("Closed.") //! runtime error: Closed.
janitor.call()
