//@ rule: fiber.abort.raises
// The function was made in the main fiber, which is unharmed.
var fail = Fn.new { Fiber.abort("halt") }
var worker = Fiber.new { fail.call() }
worker.try()
System.print([worker.error, Fiber.current.error]) //> [halt, null]
