//@ rule: functions.closure.fibers
var next = null
Fiber.new {
  var page = 10
  next = Fn.new { page = page + 1 }
}.call()
System.gc()
next.call()
System.print(next.call()) //> 12
