//@ rule: fiber.transfer-error.aborts-target
// A value that is not a string travels the chain unchanged.
var sender = Fiber.new {|target| target.transferError([5, 0, 3]) }
var inner = Fiber.new { sender.transfer(Fiber.current) }
var outer = Fiber.new { inner.call() }
System.print(outer.try()) //> [5, 0, 3]
System.print([inner.error, outer.error, sender.error]) //> [[5, 0, 3], [5, 0, 3], null]
