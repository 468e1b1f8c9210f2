//@ rule: errors.try.until-yield
// The error goes on to abort the new caller.
var task = Fiber.new { Fiber.abort(Fiber.yield("paused")) }
System.print(task.try()) //> paused
var driver = Fiber.new {
  task.call("crash")
  return "survived"
}
System.print([driver.try(), driver.error]) //> [crash, crash]
