//@ rule: functions.closure.fibers
// The fiber sees the new value when it goes on.
var safe = Fiber.new {
  var code = 1111
  Fiber.yield(Fn.new {|value| code = value })
  Fiber.yield(code)
}
safe.call().call(2468)
System.print(safe.call()) //> 2468
