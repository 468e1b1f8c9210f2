//@ rule: fibers.mix.transfer-to-caller
// The fibers in between are neither resumed nor ended.
var main = Fiber.current
var inner = Fiber.new { main.transfer("escaped") }
var outer = Fiber.new { System.print(inner.call()) }
System.print(outer.try()) //> escaped
System.print([outer.isDone, outer.error, inner.isDone]) //> [false, null, false]
