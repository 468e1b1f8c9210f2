//@ rule: fibers.yield.keeps-state, values.map.order
// The unfinished map and list wait with the fiber.
var builder = Fiber.new { Fiber.yield([{(Fiber.yield()): ["x", Fiber.yield()]}.toList, "end"]) }
builder.call()
builder.call("key")
System.print(builder.call("y")) //> [[key:[x, y]], end]
