//@ rule: fiber.is-done.result
// The fiber is asked by itself and by one that it called.
Fiber.new {
  var self = Fiber.current
  System.print(self.isDone) //> false
  System.print(Fiber.new { Fiber.yield(self.isDone) }.call()) //> false
}.call()
