//@ rule: fibers.yield.keeps-state
var sum = Fiber.new { Fiber.yield(100 + Fiber.yield("first") * Fiber.yield("second")) }
System.print(sum.call()) //> first
System.print(sum.call(3)) //> second
System.print(sum.call(4)) //> 112
