//@ rule: errors.try.until-yield
// The second run is a plain call.
var task = Fiber.new {
  Fiber.yield()
  Fiber.abort("Unprotected.") //! runtime error: Unprotected.
}
task.try()
task.call()
System.print("caught")
