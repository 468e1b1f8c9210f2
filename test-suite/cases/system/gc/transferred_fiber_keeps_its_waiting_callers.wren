//@ rule: system.gc.unobservable, fibers.mix.caller-kept
// During the collection the main fiber, and the one that it called, are reached only as callers of a paused fiber.
var Parked
var sweeper = Fiber.new {
  System.gc()
  var litter = (1..50).map {|n| Fiber.new { [n] } }.toList
  Parked.transfer("c" * 2)
}
System.print(["a" * 2, Fiber.new {
  return ["b" * 2, Fiber.new {
    Parked = Fiber.current
    return sweeper.transfer()
  }.call()]
}.call()]) //> [aa, [bb, cc]]
