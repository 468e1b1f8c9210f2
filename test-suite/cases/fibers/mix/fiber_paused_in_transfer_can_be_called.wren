//@ rule: fibers.mix.call-after-transfer
// Having gained a caller, it returns instead of ending the program.
var main = Fiber.current
var scout = Fiber.new { System.print("told " + main.transfer()) }
scout.transfer()
scout.call("to return") //> told to return
System.print(scout.isDone) //> true
