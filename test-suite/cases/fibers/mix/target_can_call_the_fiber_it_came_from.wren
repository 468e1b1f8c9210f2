//@ rule: fibers.mix.call-after-transfer
// The first fiber yields to the one it had transferred to.
var first = null
var second = Fiber.new { System.print("second got " + first.call("hello")) }
first = Fiber.new { Fiber.yield(second.transfer() + " back") }
first.transfer() //> second got hello back
