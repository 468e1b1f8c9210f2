//@ rule: fibers.yield.keeps-state
// The variable changes during the pause, but its old value was already taken.
var base = 10
var sum = Fiber.new { Fiber.yield(base + Fiber.yield() + base) }
sum.call()
base = 200
System.print(sum.call(1)) //> 211
