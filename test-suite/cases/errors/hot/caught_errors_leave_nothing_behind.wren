//@ rule: errors.try.catches, errors.propagation.callers
// A count of calls or fibers that an error fails to unwind would reach its limit.
var Sink = Fn.new {|depth| depth == 0 ? [1].each {|n| Fiber.abort("x") } : Sink.call(depth - 1) }
var caught = 0
for (i in 1..5000) caught = caught + Fiber.new { Fiber.new { Sink.call(10) }.call() }.try().count
System.print(caught) //> 5000
