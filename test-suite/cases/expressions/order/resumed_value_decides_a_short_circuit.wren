//@ rule: fibers.yield.keeps-state
var ask = Fiber.new { System.print(Fiber.yield() && Fiber.yield() ? "both" : "not both") }
ask.call()
ask.call(false) //> not both
System.print(ask.isDone) //> true
