//@ rule: errors.try.until-yield
// The tried fiber itself has not yielded.
var guarded = Fiber.new {
  Fiber.new { Fiber.yield() }.call()
  Fiber.abort("still covered")
}
System.print(guarded.try()) //> still covered
