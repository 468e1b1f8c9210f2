//@ rule: errors.line.failing-fiber, errors.propagation.callers, num.arithmetic.operand-type
// The error passes through two callers.
var source = Fiber.new {
  Fiber.yield(1)
  Fiber.yield(1 / "0") //! runtime error: Right operand must be a number.
}
var relay = Fiber.new {
  while (true) Fiber.yield(source.call())
}
System.print(relay.call()) //> 1
relay.call()
