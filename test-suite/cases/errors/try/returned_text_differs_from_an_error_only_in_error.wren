//@ rule: errors.try.catches, fibers.call.finish
// The results of the two tries are the same.
var returns = Fiber.new { "trouble" }
var aborts = Fiber.new { Fiber.abort("trouble") }
System.print([returns.try(), aborts.try()]) //> [trouble, trouble]
System.print([returns.error, aborts.error]) //> [null, trouble]
