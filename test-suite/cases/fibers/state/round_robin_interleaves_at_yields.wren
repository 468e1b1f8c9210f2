//@ rule: fibers.state.cooperative, fibers.yield.to-caller
// Each fiber advances by one step per call.
var log = []
var queue = ["a", "b", "c"].map {|name|
  return Fiber.new {
    for (step in 1..2) {
      log.add("%(name)%(step)")
      Fiber.yield()
    }
  }
}.toList
while (!queue.isEmpty) {
  var next = queue.removeAt(0)
  next.call()
  if (!next.isDone) queue.add(next)
}
System.print(log) //> [a1, b1, c1, a2, b2, c2]
