//@ rule: functions.closure.fibers
// Two functions go on sharing it.
var pair = null
Fiber.new {|count|
  pair = [Fn.new { count = count + 1 }, Fn.new { count }]
}.call(7)
pair[0].call()
pair[0].call()
System.print(pair[1].call()) //> 9
