//@ rule: fibers.yield.forgets-caller
// The result goes to the second caller, not the first.
var task = Fiber.new {
  Fiber.yield()
  Fiber.yield("result")
}
task.call()
Fiber.new { System.print("relayed " + task.call()) }.call() //> relayed result
