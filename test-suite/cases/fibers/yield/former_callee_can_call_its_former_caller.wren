//@ rule: fibers.yield.forgets-caller
// Once both have yielded, the roles can be swapped.
var boss = null
var clerk = Fiber.new {
  Fiber.yield()
  Fiber.yield("clerk got " + boss.call())
}
boss = Fiber.new {
  clerk.call()
  Fiber.yield()
  Fiber.yield("coffee")
}
boss.call()
System.print(clerk.call()) //> clerk got coffee
