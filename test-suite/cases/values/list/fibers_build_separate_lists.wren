//@ rule: values.list.order
var build = Fn.new {|first| [first, Fiber.yield()] }
var one = Fiber.new(build)
var two = Fiber.new(build)
one.call("a")
two.call("b")
System.print([two.call("y"), one.call("x")]) //> [[b, y], [a, x]]
