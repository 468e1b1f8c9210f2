//@ rule: fiber.transfer-error.sender-paused
// Its transferError returns the value it is resumed with.
var sender = Fiber.new {|target|
  var reply = target.transferError("stop")
  var mark = "!"
  return reply + mark
}
System.print(Fiber.new { sender.transfer(Fiber.current) }.try()) //> stop
System.print([sender.isDone, sender.error]) //> [false, null]
System.print(sender.call("thanks")) //> thanks!
