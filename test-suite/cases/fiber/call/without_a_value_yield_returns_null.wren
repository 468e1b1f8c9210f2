//@ rule: fiber.call.no-value
// Nothing is left over from the earlier call or the yield.
var fiber = Fiber.new {|first| Fiber.yield([Fiber.yield("out"), Fiber.yield()]) }
fiber.call("in")
fiber.call()
System.print(fiber.call()) //> [null, null]
