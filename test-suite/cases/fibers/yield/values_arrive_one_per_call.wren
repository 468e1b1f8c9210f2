//@ rule: fibers.yield.to-caller
// The statements between two yields run during one call.
var lights = Fiber.new {
  Fiber.yield("red")
  System.print("changing")
  Fiber.yield("green")
}
System.print(lights.call()) //> red
System.print(lights.call())
//> changing
//> green
