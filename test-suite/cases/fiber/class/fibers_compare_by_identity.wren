//@ rule: fiber.class.plain-object
// Sharing a function does not make two fibers equal.
var body = Fn.new {}
var one = Fiber.new(body)
var other = Fiber.new(body)
System.print([one == one, one == other, one != other, one == body]) //> [true, false, true, false]
