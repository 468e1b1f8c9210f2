//@ rule: fibers.call.nested, fibers.yield.forgets-caller
// A fiber does not belong to the one that made it.
var orphan = null
var parent = Fiber.new {
  var child = Fiber.new {
    Fiber.yield()
    Fiber.yield("grown up")
  }
  child.call()
  orphan = child
}
parent.call()
System.print([parent.isDone, orphan.isDone]) //> [true, false]
System.print(orphan.call()) //> grown up
