//@ rule: fibers.call.first-value
// The value comes back as the very same object.
var values = [null, false, 0, "", [1], {}, 1..2, Fn.new {}, Fiber.current, Num]
System.print(values.count {|value| Object.same(Fiber.new {|v| Fiber.yield(v) }.call(value), value) }) //> 10
