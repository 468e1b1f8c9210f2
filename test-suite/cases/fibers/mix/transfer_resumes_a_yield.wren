//@ rule: fibers.mix.transfer-after-yield, fibers.transfer.value
// The former caller is forgotten, so finishing ends the program.
var sleeper = Fiber.new { System.print(Fiber.yield()) }
sleeper.call()
sleeper.transfer("wake up") //> wake up
System.print("main again")
