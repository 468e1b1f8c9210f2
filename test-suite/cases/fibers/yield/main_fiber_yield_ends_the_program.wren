//@ rule: fibers.yield.no-caller
// There is nobody to go back to.
System.print("before") //> before
Fiber.yield()
Fiber.abort("after")
