//@ rule: fibers.mix.caller-kept, fibers.call.nested
// Both callers are still waiting when the innermost fiber comes back.
var bounce = Fiber.new {|sender| sender.transfer("c") }
var inner = Fiber.new { "b" + bounce.transfer(Fiber.current) }
var outer = Fiber.new { "a" + inner.call() }
System.print(outer.call()) //> abc
