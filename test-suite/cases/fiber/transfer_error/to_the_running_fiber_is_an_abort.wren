//@ rule: fiber.transfer-error.aborts-target, fiber.is-done.aborted
// False is an error value here too.
var fiber = Fiber.new {
  System.print("running") //> running
  Fiber.current.transferError(false)
  System.print("still running")
}
System.print([fiber.try(), fiber.isDone]) //> [false, true]
