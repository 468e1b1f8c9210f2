//@ rule: fiber.abort.null
// Locals declared after it are in order.
var fiber = Fiber.new {
  var before = 1
  Fiber.abort(null)
  var after = 2
  return [before, after]
}
System.print([fiber.try(), fiber.error]) //> [[1, 2], null]
