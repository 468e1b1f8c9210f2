//@ rule: fiber.try.aborted
// The inner try fails; the outer one sees that failure.
var broken = Fiber.new { Fiber.abort(7) }
broken.try()
var retry = Fiber.new {
  broken.try()
  System.print("went on")
}
System.print([retry.try().type, broken.error]) //> [String, 7]
