//@ rule: functions.closure.fibers, fibers.call.nested
// The innermost fiber assigns locals of two others.
Fiber.new {
  var outer = 1
  Fiber.new {
    var middle = 2
    Fiber.new { outer = middle = 9 }.call()
    System.print(middle) //> 9
  }.call()
  System.print(outer) //> 9
}.call()
