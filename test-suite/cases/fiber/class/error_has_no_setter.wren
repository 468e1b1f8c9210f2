//@ rule: object.root.only-listed
// A fiber cannot be aborted or repaired by assignment.
var fiber = Fiber.new {}
System.print(fiber.error) //> null
fiber.error = "forged" //! runtime error: Fiber does not implement 'error=(_)'.
