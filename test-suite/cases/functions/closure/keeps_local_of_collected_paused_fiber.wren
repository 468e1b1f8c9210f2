//@ rule: functions.closure.fibers, system.gc.unobservable
// Nothing refers to the first fibers after they yield. The later ones would reuse their stacks.
var pause = Fn.new {|ticket|
  return Fiber.new {
    var held = ticket
    Fiber.yield(Fn.new { held })
  }.call()
}
var readers = (1..50).map {|n| pause.call(n) }.toList
System.gc()
for (n in 1..200) pause.call(-1)
System.print((1..50).count {|n| n == readers[n - 1].call() }) //> 50
