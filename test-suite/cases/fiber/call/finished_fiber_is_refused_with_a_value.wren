//@ rule: fiber.call.finished
// One call more than the fiber has steps.
var steps = Fiber.new {|n| Fiber.yield(n) }
System.print(steps.call(1)) //> 1
steps.call(2)
steps.call(3) //! runtime error: Cannot call a finished fiber.
