//@ rule: fibers.transfer.switches
// The way back need not mirror the way out.
var main = Fiber.current
var far = Fiber.new { main.transfer("direct") }
var near = Fiber.new {
  far.transfer()
  System.print("near again")
}
System.print(near.transfer()) //> direct
System.print([near.isDone, far.isDone]) //> [false, false]
