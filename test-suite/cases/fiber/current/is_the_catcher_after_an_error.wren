//@ rule: fiber.current.result
// The error comes from two fibers away.
var catcher = Fiber.new {
  Fiber.new { Fiber.new { Fiber.abort("oops") }.call() }.try()
  Fiber.yield(Fiber.current)
}
System.print(catcher.call() == catcher) //> true
