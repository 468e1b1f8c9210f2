//@ rule: limits.jumps.refused-or-right, limits.size.compiled-at-run-time
// An offset that silently wraps would land in the middle of the branch.
import "meta" for Meta
var n = 0
var ended = false
var body = ("n = n + 1\n" * 100) * 120
var error = Fiber.new { Meta.eval("n = 1\nif (n < 0) {\n%(body)}\nended = true") }.try()
var refused = error != null && n == 0
var skipped = error == null && n == 1 && ended
System.print(refused || skipped) //> true
