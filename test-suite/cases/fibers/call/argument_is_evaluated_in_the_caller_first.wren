//@ rule: fibers.call.starts
// The fiber is entered only when the receiver and the argument are known.
var main = Fiber.current
var pick = Fn.new {
  System.print("receiver")
  return Fiber.new {|wasMain| System.print("body %(wasMain)") }
}
pick.call().call(System.print(Fiber.current == main))
//> receiver
//> true
//> body true
