//@ rule: system.output.order
System.writeAll(["before", "\n"]) //> before
Fiber.suspend()
System.print("after")
