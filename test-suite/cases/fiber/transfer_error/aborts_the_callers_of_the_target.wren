//@ rule: fiber.transfer-error.aborts-target, fibers.mix.caller-kept, fiber.transfer-error.sender-paused
// A value that is not a string travels the chain unchanged.
var sender = Fiber.new {|target| target.transferError("storm") }
var inner = Fiber.new { sender.transfer(Fiber.current) }
var outer = Fiber.new { inner.call() }
System.print(outer.try()) //> storm
System.print([inner.error, outer.error, sender.error]) //> [storm, storm, null]
