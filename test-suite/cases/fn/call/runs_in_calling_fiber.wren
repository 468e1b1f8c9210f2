//@ rule: fn.call.same-fiber
var where = Fn.new { Fiber.current }
var other = Fiber.new { Fiber.yield(where.call()) }
System.print([where.call() == Fiber.current, other.call() == other]) //> [true, true]
