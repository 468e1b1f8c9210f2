//@ rule: fiber.try.no-value
// The result takes one slot among the locals.
{
  var before = 1
  var caught = Fiber.new { Fiber.abort("jammed") }.try()
  var after = 2
  System.print([before, caught, after]) //> [1, jammed, 2]
}
