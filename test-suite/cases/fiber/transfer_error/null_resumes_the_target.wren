//@ rule: fiber.transfer-error.null
// No error is raised.
var main = Fiber.current
System.print(Fiber.new { main.transferError(null) }.transfer()) //> null
System.print(main.isDone) //> false
