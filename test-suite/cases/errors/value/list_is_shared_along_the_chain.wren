//@ rule: errors.value.any, errors.propagation.callers
// Changing the caught list changes what every fiber's error shows.
var inner = Fiber.new { Fiber.abort(["cause"]) }
var outer = Fiber.new { inner.call() }
outer.try().add("noted")
System.print([inner.error, outer.error]) //> [[cause, noted], [cause, noted]]
