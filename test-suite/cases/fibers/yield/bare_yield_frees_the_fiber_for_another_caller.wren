//@ rule: fibers.yield.forgets-caller
// The result goes to the second caller, not the first.
var task = Fiber.new {
  Fiber.yield()
  return "result"
}
task.call()
System.print(Fiber.new { "relayed " + task.call() }.call()) //> relayed result
