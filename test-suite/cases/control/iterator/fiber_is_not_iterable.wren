//@ rule: control.iterator.missing-method, errors.line.statement-header
var source = Fiber.new { Fiber.yield(1) }
for (n in source) {} //! runtime error: Fiber does not implement 'iterate(_)'.
