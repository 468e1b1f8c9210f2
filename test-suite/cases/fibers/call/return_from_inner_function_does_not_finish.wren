//@ rule: fibers.call.finish
// Only the fiber's own function ends it.
var outer = Fiber.new {
  var got = Fn.new {
    return "inner"
  }.call()
  Fiber.yield("after " + got)
}
System.print(outer.call()) //> after inner
System.print(outer.isDone) //> false
