//@ rule: range.iterate.protocol
var range = 1..3
var walk = Fn.new {
  for (n in range) Fiber.yield(n)
}
var early = Fiber.new(walk)
var late = Fiber.new(walk)
System.print([early.call(), early.call(), late.call(), early.call(), late.call()]) //> [1, 2, 1, 3, 2]
