//@ rule: control.iterator.missing-method
var source = Fiber.new { Fiber.yield(1) }
for (n in source) {} //! runtime error: Fiber does not implement 'iterate(_)'.
