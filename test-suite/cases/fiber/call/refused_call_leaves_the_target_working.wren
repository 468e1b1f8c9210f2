//@ rule: fiber.call.already-called
// The outer fiber still returns to its real caller.
var outer = Fiber.new {
  var self = Fiber.current
  var intruder = Fiber.new { self.call() }
  intruder.try()
  return [intruder.error is String, self.error]
}
System.print(outer.call()) //> [true, null]
