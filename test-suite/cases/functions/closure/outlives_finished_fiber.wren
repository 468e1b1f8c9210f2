//@ rule: functions.closure.fibers
var next = Fiber.new {
  var page = 10
  return Fn.new { page = page + 1 }
}.call()
System.gc()
next.call()
System.print(next.call()) //> 12
