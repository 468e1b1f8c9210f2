//@ rule: num.arithmetic.divide-by-zero
var fiber = Fiber.new { System.print((4 / 0 / 0).isInfinity) }
fiber.try() //> true
System.print(fiber.error) //> null
