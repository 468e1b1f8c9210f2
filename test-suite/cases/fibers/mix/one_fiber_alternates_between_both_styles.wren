//@ rule: fibers.mix.transfer-after-yield, fibers.mix.call-after-transfer
// It is entered by call, transfer and call again.
var main = Fiber.current
var actor = Fiber.new {|a|
  var b = Fiber.yield(a + 1)
  var c = main.transfer(b + 1)
  Fiber.yield([a, b, c])
}
System.print(actor.call(10)) //> 11
System.print(actor.transfer(20)) //> 21
System.print(actor.call(30)) //> [10, 20, 30]
