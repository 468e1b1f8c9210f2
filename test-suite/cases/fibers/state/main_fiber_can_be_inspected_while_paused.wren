//@ rule: fibers.state.main
// A called fiber sees the main fiber as a different, unfinished one.
var main = Fiber.current
Fiber.new {
  System.print(main == Fiber.current) //> false
  System.print(main.isDone) //> false
}.call()
System.print(main == Fiber.current) //> true
