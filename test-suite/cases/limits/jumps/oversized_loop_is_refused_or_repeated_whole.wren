//@ rule: limits.jumps.refused-or-right, limits.size.compiled-at-run-time
// An offset that silently wraps would land in the middle of the body.
import "meta" for Meta
var n = -1
var body = ("n = n + 1\n" * 100) * 120
var error = Fiber.new { Meta.eval("n = 0\nwhile (n < 20000) {\n%(body)}") }.try()
var refused = error != null && n == -1
var repeated = error == null && n == 24000
System.print(refused || repeated) //> true
