//@ rule: fiber.is-done.aborted
// An error value of false counts too.
for (reason in ["text", false, 0]) {
  var fiber = Fiber.new { Fiber.abort(reason) }
  fiber.try()
  System.print(fiber.isDone)
}
//> true
//> true
//> true
