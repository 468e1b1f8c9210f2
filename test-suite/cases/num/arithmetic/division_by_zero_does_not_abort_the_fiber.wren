//@ rule: num.arithmetic.divide-by-zero
var fiber = Fiber.new { 4 / 0 / 0 }
System.print(fiber.try()) //> infinity
System.print(fiber.error) //> null
