//@ rule: fibers.yield.keeps-state
// Locals of the loop body are discarded as usual.
var collector = Fiber.new {
  var items = []
  while (true) {
    var item = Fiber.yield(items.count)
    if (item == null) break
    items.add(item)
  }
  var note = "collected"
  Fiber.yield([note, items])
}
System.print(collector.call()) //> 0
System.print(collector.call("cup")) //> 1
System.print(collector.call("jug")) //> 2
System.print(collector.call()) //> [collected, [cup, jug]]
