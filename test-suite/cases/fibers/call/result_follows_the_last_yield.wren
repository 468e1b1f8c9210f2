//@ rule: fibers.call.finish, fibers.yield.to-caller
// A bare return gives null, not the value that was last passed.
var pair = Fiber.new {
  Fiber.yield("one")
  return
}
System.print(pair.call()) //> one
System.print(pair.call("two")) //> null
