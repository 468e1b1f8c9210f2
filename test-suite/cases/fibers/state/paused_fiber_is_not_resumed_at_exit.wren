//@ rule: fibers.state.abandoned
// The code after the yield never runs.
var kettle = Fiber.new {
  System.print("heating") //> heating
  Fiber.yield()
  System.print("boiled")
}
kettle.call()
