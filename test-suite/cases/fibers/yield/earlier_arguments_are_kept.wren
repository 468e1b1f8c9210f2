//@ rule: fibers.yield.keeps-state
// Two pauses inside one argument list.
var show = Fn.new {|a, b, c, d| System.print([a, b, c, d]) }
var filler = Fiber.new { show.call(1, Fiber.yield(), 3, Fiber.yield("last")) }
filler.call()
filler.call(2)
filler.call(4) //> [1, 2, 3, 4]
