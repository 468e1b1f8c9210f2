//@ rule: fiber.call.already-called
// The outer fiber is waiting and has a caller of its own.
var outer
var inner = Fiber.new {
  outer.call("loop") //! runtime error: Fiber has already been called.
}
outer = Fiber.new { inner.call() }
outer.call()
