//@ rule: fiber.error.result
// Reading it does not clear it, and later errors elsewhere do not replace it.
var first = Fiber.new { Fiber.abort("flat tyre") }
first.try()
System.print(first.error) //> flat tyre
Fiber.new { Fiber.abort("no fuel") }.try()
System.print(first.error) //> flat tyre
