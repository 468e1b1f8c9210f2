//@ rule: fibers.yield.any-depth
// The half-built instance is completed after the pause.
class Badge {
  construct new(rank) {
    _rank = rank
    _name = Fiber.yield("name?")
  }
  toString { "%(_rank) %(_name)" }
}
var press = Fiber.new { Fiber.yield(Badge.new("Captain")) }
System.print(press.call()) //> name?
System.print(press.call("Rao")) //> Captain Rao
