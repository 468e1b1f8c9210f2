//@ rule: errors.runtime.stops
var kept = "before"
var changed = "before"
Fiber.new { kept = (changed = "after") + Fiber.abort("Stop.") }.try()
System.print([kept, changed]) //> [before, after]
