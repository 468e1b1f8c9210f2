//@ rule: fibers.yield.any-depth
// The override goes on when the inherited method returns.
class Door {
  open() { Fiber.yield("knock") }
}
class Gate is Door {
  construct new() {}
  open() { super.open() + " and creak" }
}
var visit = Fiber.new { Fiber.yield(Gate.new().open()) }
System.print(visit.call()) //> knock
System.print(visit.call("swing")) //> swing and creak
