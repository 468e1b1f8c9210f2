//@ rule: fiber.try.aborted
// The inner try fails; the outer one sees that failure.
var broken = Fiber.new { Fiber.abort("seven") }
broken.try()
var retry = Fiber.new {
  broken.try()
  System.print("went on")
}
System.print([retry.try().type, broken.error]) //> [String, seven]
