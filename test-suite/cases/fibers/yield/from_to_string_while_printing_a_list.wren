//@ rule: fibers.yield.any-depth
// The list's text is built across two pauses.
class Slot {
  construct new() {}
  toString { Fiber.yield() }
}
var printer = Fiber.new { System.print([Slot.new(), 0, Slot.new()]) }
printer.call()
printer.call("left")
printer.call("right") //> [left, 0, right]
