//@ rule: fiber.try.value
// The locals around the try stay in order.
{
  var before = "before"
  var caught = Fiber.new {|code| Fiber.abort(code * 2) }.try("ho")
  var after = "after"
  System.print([before, caught, after]) //> [before, hoho, after]
}
