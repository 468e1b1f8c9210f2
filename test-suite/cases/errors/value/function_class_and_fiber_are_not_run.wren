//@ rule: errors.value.any
// They are carried like any other value.
System.print(Fiber.new { Fiber.abort { "retry" } }.try().call()) //> retry
System.print(Fiber.new { Fiber.abort(Range) }.try().name) //> Range
var selfish = Fiber.new { Fiber.abort(Fiber.current) }
System.print(selfish.try() == selfish) //> true
