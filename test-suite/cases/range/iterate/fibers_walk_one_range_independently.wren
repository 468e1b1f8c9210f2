//@ rule: range.iterate.protocol
var range = 1..3
var walk = Fn.new {
  for (n in range) Fiber.yield(n)
}
var early = Fiber.new(walk)
var late = Fiber.new(walk)
System.print(early.call()) //> 1
System.print(early.call()) //> 2
System.print(late.call()) //> 1
System.print(early.call()) //> 3
System.print(late.call()) //> 2
