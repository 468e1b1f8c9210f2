//@ rule: functions.closure.fibers
// The block is over, but both fibers still use its variable.
var put = null
var take = null
{
  var tray = "empty"
  put = Fiber.new {|item| tray = item }
  take = Fiber.new { Fiber.yield(tray) }
}
put.call("scone")
System.print(take.call()) //> scone
