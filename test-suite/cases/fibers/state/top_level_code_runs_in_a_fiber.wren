//@ rule: fibers.state.main
// The main fiber exists without being created, and is alive and well.
var main = Fiber.current
System.print(main.type) //> Fiber
System.print(main.isDone) //> false
System.print(main.error) //> null
