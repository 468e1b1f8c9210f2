//@ rule: fiber.transfer-error.sender-paused
// The error comes back to the sender along the chain of callers.
var sender = Fiber.new {
  var self = Fiber.current
  var target = Fiber.new { self.transfer() }
  target.call()
  target.transferError("boomerang")
}
System.print(sender.try()) //> boomerang
System.print(sender.error) //> boomerang
