//@ rule: errors.try.until-yield
// Only the latest way in matters.
var task = Fiber.new {
  Fiber.yield("step")
  Fiber.abort("stumble")
}
System.print([task.call(), task.try()]) //> [step, stumble]
