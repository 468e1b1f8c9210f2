//@ rule: fiber.current.result
// It is right after every kind of switch.
var main = Fiber.current
var name = Fn.new { Fiber.current == main ? "main" : "side" }
var side = Fiber.new {
  Fiber.yield(name.call())
  main.transfer(name.call())
}
System.print([side.call(), name.call()]) //> [side, main]
System.print([side.transfer(), name.call()]) //> [side, main]
