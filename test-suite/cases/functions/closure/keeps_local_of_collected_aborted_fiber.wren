//@ rule: functions.closure.failed-fiber, system.gc.unobservable, errors.value.any
// Nothing refers to the first fibers after they fail. The later ones would reuse their stacks.
var fail = Fn.new {|ticket|
  return Fiber.new {
    var held = ticket
    Fiber.abort(Fn.new { held })
  }.try()
}
var readers = (1..50).map {|n| fail.call(n) }.toList
System.gc()
for (n in 1..200) fail.call(-1)
System.print((1..50).count {|n| n == readers[n - 1].call() }) //> 50
