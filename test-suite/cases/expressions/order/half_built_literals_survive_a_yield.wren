//@ rule: fibers.yield.keeps-state, values.list.order
var build = Fiber.new { Fiber.yield([1, {"k": "<%(Fiber.yield())>"}["k"], Fiber.yield()]) }
build.call()
build.call("a")
System.print(build.call("b")) //> [1, <a>, b]
