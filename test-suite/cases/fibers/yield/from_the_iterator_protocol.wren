//@ rule: fibers.yield.any-depth
// A for loop can be paused inside either of its hidden calls.
class Feed {
  static iterate(previous) { Fiber.yield("more?") }
  static iteratorValue(iterator) { Fiber.yield("what is %(iterator)?") }
}
var reader = Fiber.new {
  for (item in Feed) System.print(item)
  Fiber.yield("closed")
}
System.print(reader.call()) //> more?
System.print(reader.call(7)) //> what is 7?
System.print(reader.call("news"))
//> news
//> more?
System.print(reader.call(false)) //> closed
