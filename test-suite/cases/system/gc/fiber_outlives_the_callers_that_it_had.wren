//@ rule: system.gc.unobservable, fibers.yield.forgets-caller
// Each fiber was last run by one that is garbage by the time of the collections.
var paused = Fiber.new { Fiber.yield(Fiber.yield() + "!") }
var finished = Fiber.new {}
var failed = Fiber.new { Fiber.abort("a" * 2) }
Fiber.new { paused.call() }.call()
Fiber.new { finished.call() }.call()
Fiber.new { failed.try() }.call()
for (round in 1..2) {
  System.gc()
  var litter = (1..50).map {|n| Fiber.new { [n] } }.toList
}
System.print([paused.call("b"), finished.isDone, failed.error]) //> [b!, true, aa]
