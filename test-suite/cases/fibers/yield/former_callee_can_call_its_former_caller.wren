//@ rule: fibers.yield.forgets-caller
// Once both have yielded, the roles can be swapped.
var boss
var clerk = Fiber.new {
  Fiber.yield()
  return "clerk got " + boss.call()
}
boss = Fiber.new {
  clerk.call()
  Fiber.yield()
  return "coffee"
}
boss.call()
System.print(clerk.call()) //> clerk got coffee
