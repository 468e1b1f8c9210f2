//@ rule: errors.runtime.effects-kept
// The constructor gave the instance away before it failed.
class Kite {
  construct new(registry) {
    _frame = "bamboo"
    registry.add(this)
    _sail = Fiber.abort("no silk")
  }
  parts { [_frame, _sail] }
}
var made = []
Fiber.new { Kite.new(made) }.try()
System.print(made[0].parts) //> [bamboo, null]
