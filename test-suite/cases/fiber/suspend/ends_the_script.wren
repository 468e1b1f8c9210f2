//@ rule: fiber.suspend.stops
// Earlier output is kept, and there is no error.
System.print("lights out") //> lights out
Fiber.suspend()
System.print("morning")
