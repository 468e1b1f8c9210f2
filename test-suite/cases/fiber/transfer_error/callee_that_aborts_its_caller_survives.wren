//@ rule: fiber.transfer-error.sender-paused
// Errors travel towards callers, never towards callees.
var child = Fiber.new {|parent| parent.transferError("mutiny") }
var parent = Fiber.new { child.call(Fiber.current) }
System.print(parent.try()) //> mutiny
System.print([parent.isDone, child.isDone]) //> [true, false]
