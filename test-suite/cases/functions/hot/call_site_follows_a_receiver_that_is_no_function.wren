//@ rule: functions.create.stand-in, fibers.call.first-value
class Doubler {
  construct new() {}
  call(n) { n * 2 }
}
var apply = Fn.new {|callable| callable.call(5) + 100 }
var next = Fn.new {|n| n + 1 }
for (i in 1..20000) apply.call(next)
System.print([apply.call(Doubler.new()), apply.call(Fiber.new {|n| Fiber.yield(-n) })]) //> [110, 95]
