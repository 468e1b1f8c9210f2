//@ rule: fibers.call.finish
// The last statement's value is not the result.
var result = Fiber.new {
  "ignored"
}.call("also ignored")
System.print(result) //> null
