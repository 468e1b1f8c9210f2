//@ rule: fibers.mix.call-after-transfer
// Having gained a caller, it returns instead of ending the program.
var main = Fiber.current
var scout = Fiber.new { "told " + main.transfer() }
scout.transfer()
System.print(scout.call("to return")) //> told to return
System.print(scout.isDone) //> true
