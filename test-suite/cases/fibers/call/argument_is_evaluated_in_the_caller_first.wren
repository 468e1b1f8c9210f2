//@ rule: fibers.call.starts
// The fiber is entered only when the receiver and the argument are known.
var Say = Fn.new {|value|
  System.print(value)
  return value
}
var main = Fiber.current
var pick = Fn.new {
  System.print("receiver")
  return Fiber.new {|wasMain| System.print("body %(wasMain)") }
}
pick.call().call(Say.call(Fiber.current == main))
//> receiver
//> true
//> body true
