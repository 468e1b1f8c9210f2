//@ rule: object.equality.identity
var body = Fn.new {}
var fiber = Fiber.new(body)
System.print([fiber == fiber, fiber == Fiber.new(body), fiber == body]) //> [true, false, false]
