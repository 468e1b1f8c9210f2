//@ rule: fibers.yield.to-caller, fibers.call.resumes
// Locals declared after a yield with a value are in order.
var fiber = Fiber.new {
  var before = "before"
  var got = Fiber.yield("sent")
  var after = "after"
  System.print([before, got, after])
}
System.print(fiber.call()) //> sent
fiber.call("received") //> [before, received, after]
