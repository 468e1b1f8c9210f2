//@ rule: errors.try.nearest, errors.propagation.callers
// Only the two fibers below the try are aborted.
var d = Fiber.new { Fiber.abort("x") }
var c = Fiber.new { d.call() }
var b = Fiber.new { c.try() }
var a = Fiber.new { b.call() }
a.try()
System.print([a.error, b.error, c.error, d.error]) //> [null, null, x, x]
