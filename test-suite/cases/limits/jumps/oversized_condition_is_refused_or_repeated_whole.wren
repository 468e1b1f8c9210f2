//@ rule: limits.jumps.refused-or-right, limits.size.compiled-at-run-time
// The body is short, so only the jump back is too long. An offset that wraps would land inside the condition.
import "meta" for Meta
var n = -1
var steps = ("n = n + 1, " * 100) * 120
var error = Fiber.new { Meta.eval("n = 0\nwhile ([%(steps)n][-1] < 30000) {}") }.try()
var refused = error != null && n == -1
var repeated = error == null && n == 36000
System.print(refused || repeated) //> true
