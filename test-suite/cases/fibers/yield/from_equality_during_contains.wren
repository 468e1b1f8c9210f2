//@ rule: fibers.yield.any-depth
// The search waits for the comparison.
class Riddle {
  construct new() {}
  ==(other) { Fiber.yield("same?") }
}
var search = Fiber.new { Fiber.yield([Riddle.new()].contains(Riddle.new())) }
System.print(search.call()) //> same?
System.print(search.call(true)) //> true
