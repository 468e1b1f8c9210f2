//@ rule: functions.closure.fibers
// The variable keeps the value it had at the error, and can still be assigned.
var append = null
var writer = Fiber.new {
  var text = "draft"
  append = Fn.new {|more| text = text + more }
  text = "final"
  Fiber.abort("out of ink")
}
writer.try()
append.call("!")
System.print(append.call("?")) //> final!?
System.print(writer.error) //> out of ink
