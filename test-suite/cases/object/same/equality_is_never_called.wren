//@ rule: object.same.ignores-overrides
class Touchy {
  construct new() {}
  ==(other) { Fiber.abort("Compared.") }
}
var touchy = Touchy.new()
System.print([Object.same(touchy, touchy), Object.same(1, touchy)]) //> [true, false]
