//@ rule: limits.locals.for-loop-unchecked, limits.size.compiled-at-run-time
// There is room for the loop's two hidden variables, but not for the one that it names.
import "meta" for Meta
var total = -1
var locals = (1..253).map {|n| "var v%(n) = %(n)\n" }.join()
var error = Fiber.new { Meta.eval("total = 0\n{\n%(locals)for (n in 1..2) total = total + n + v253\n}") }.try()
var refused = error != null && total == -1
var ran = error == null && total == 509
System.print(refused || ran) //> true
