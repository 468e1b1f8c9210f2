//@ rule: fibers.yield.no-caller, fibers.transfer.switches
// The fiber that transferred is not a caller.
Fiber.new {
  System.print("away") //> away
  Fiber.yield(1)
  System.print("away again")
}.transfer()
System.print("main again")
