//@ rule: fibers.yield.keeps-state
var build = Fiber.new { [1, {"k": "<%(Fiber.yield())>"}, Fiber.yield()] }
build.call()
build.call("a")
System.print(build.call("b")) //> [1, {k: <a>}, b]
