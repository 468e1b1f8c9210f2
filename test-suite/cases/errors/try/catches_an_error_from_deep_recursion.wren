//@ rule: errors.try.catches, limits.depth.calls
// A thousand calls are dropped at once.
var fall = null
fall = Fn.new {|floor| floor == 0 ? Fiber.abort("ground") : fall.call(floor - 1) + 1 }
System.print(Fiber.new { fall.call(1000) }.try()) //> ground
