//@ rule: fibers.call.unused-value, fibers.call.resumes
// The first yield returns the value of the second call.
var listener = Fiber.new { System.print(Fiber.yield()) }
listener.call("too early")
listener.call("on time") //> on time
