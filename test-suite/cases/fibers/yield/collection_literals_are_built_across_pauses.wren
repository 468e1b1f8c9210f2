//@ rule: fibers.yield.keeps-state
// The unfinished map and list wait with the fiber.
var builder = Fiber.new { [{Fiber.yield(): ["x", Fiber.yield()]}, "end"] }
builder.call()
builder.call("key")
System.print(builder.call("y")) //> [{key: [x, y]}, end]
