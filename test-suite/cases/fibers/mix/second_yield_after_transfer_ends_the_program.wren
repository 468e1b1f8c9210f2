//@ rule: fibers.mix.transfer-after-yield, fibers.yield.no-caller, fibers.yield.forgets-caller
// The first yield had a caller and the second has none.
var steps = Fiber.new {
  Fiber.yield("first")
  System.print("resumed")
  Fiber.yield("second")
}
System.print(steps.call()) //> first
System.print(steps.transfer()) //> resumed
