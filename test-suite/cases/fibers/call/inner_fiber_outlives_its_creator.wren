//@ rule: fibers.call.nested, fibers.yield.forgets-caller
// A fiber does not belong to the one that made it.
var parent = Fiber.new {
  var child = Fiber.new {
    Fiber.yield()
    return "grown up"
  }
  child.call()
  return child
}
var orphan = parent.call()
System.print([parent.isDone, orphan.isDone]) //> [true, false]
System.print(orphan.call()) //> grown up
