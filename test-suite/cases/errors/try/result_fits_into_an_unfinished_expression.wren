//@ rule: errors.try.catches
// The failed fiber had operands of its own waiting.
{
  var row = [1, 10 + Fiber.new { [7, 8, 9 + Fiber.abort("fault")] }.try().count, 3]
  var next = "next"
  System.print([row, next]) //> [[1, 15, 3], next]
}
