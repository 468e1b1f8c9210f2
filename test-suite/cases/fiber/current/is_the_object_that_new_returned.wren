//@ rule: fiber.current.result
// The fiber returns itself.
var fiber = Fiber.new { Fiber.yield(Fiber.current) }
System.print(Object.same(fiber.call(), fiber)) //> true
