//@ rule: fiber.try.no-value
// Both the parameter and the pending yield get null.
var fiber = Fiber.new {|first|
  var second = Fiber.yield(1)
  System.print([first, second]) //> [null, null]
}
fiber.try()
fiber.try()
