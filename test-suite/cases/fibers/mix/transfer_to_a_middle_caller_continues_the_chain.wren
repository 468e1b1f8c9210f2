//@ rule: fibers.mix.transfer-to-caller, fibers.mix.caller-kept
// The middle fiber still returns to the main one.
var middle = Fiber.new {
  var self = Fiber.current
  return "middle got " + Fiber.new { self.transfer("a jump") }.call()
}
System.print(middle.call()) //> middle got a jump
