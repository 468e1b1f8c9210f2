//@ rule: fibers.state.abandoned
// Far more fibers are left paused than could each have kept a thread or a native stack.
System.gc()
var sum = 0
for (i in 1..70000) sum = sum + Fiber.new { Fiber.yield(1) }.call()
System.print(sum) //> 70000
