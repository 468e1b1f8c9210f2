//@ rule: fibers.yield.keeps-state
var ask = Fiber.new { Fiber.yield() && Fiber.yield() ? "both" : "not both" }
ask.call()
System.print(ask.call(false)) //> not both
System.print(ask.isDone) //> true
