//@ rule: fibers.call.first-value
// A block after call is a function passed to the fiber.
var runner = Fiber.new {|action| Fiber.yield(action.call(4)) }
System.print(runner.call {|n| n * n }) //> 16
