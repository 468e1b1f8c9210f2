//@ rule: errors.propagation.not-through-transfer
// The target has no caller.
var target = Fiber.new {
  Fiber.abort("Beyond reach.") //! runtime error: Beyond reach.
}
System.print(Fiber.new { target.transfer() }.try())
