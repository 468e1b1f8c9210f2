//@ rule: fibers.transfer.finish-ends-program, fibers.state.abandoned
// The fiber that transferred to the main one is left where it is.
var main = Fiber.current
Fiber.new {
  main.transfer()
  System.print("side again")
}.transfer()
System.print("main ends") //> main ends
