//@ rule: errors.propagation.callers, errors.try.catches
// All three are aborted, and none goes on after its call.
var low = Fiber.new { Fiber.abort("flood") }
var mid = Fiber.new { System.print(low.call()) }
var top = Fiber.new { System.print(mid.call()) }
top.try()
System.print([low.error, mid.error, top.error]) //> [flood, flood, flood]
