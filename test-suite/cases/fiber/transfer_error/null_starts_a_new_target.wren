//@ rule: fiber.transfer-error.null
// As after any transfer, the end of the target is the end of the program.
Fiber.new {|given| System.print([given]) }.transferError(null) //> [null]
System.print("main again")
