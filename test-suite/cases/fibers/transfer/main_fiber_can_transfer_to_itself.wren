//@ rule: fibers.transfer.self
// The transfer returns its own argument.
System.print("start") //> start
System.print(Fiber.current.transfer("same place")) //> same place
System.print(Fiber.current.transfer()) //> null
