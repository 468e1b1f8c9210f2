//@ rule: fiber.class.plain-object
// A fiber is neither a function nor a sequence.
var fiber = Fiber.new {}
System.print(Fiber.supertype) //> Object
System.print([fiber is Fiber, fiber is Fn, fiber is Sequence]) //> [true, false, false]
