//@ rule: num.from-string.overflow
var fiber = Fiber.new { Num.fromString("9e999") }
fiber.try()
System.print(fiber.error != null) //> true
System.print(Num.fromString("9")) //> 9
