//@ rule: fiber.class.plain-object
// The state shows in neither the truth nor the text of a fiber.
var fiber = Fiber.new {}
System.print(fiber) //> instance of Fiber
fiber.call()
System.print(fiber ? fiber.toString : "falsy") //> instance of Fiber
