//@ rule: fibers.call.nested, fibers.yield.to-caller
// A filter fiber pulls from a source fiber.
var naturals = Fiber.new {
  for (n in 1..100) Fiber.yield(n)
}
var thirds = Fiber.new {
  while (true) {
    var n = naturals.call()
    if (n % 3 == 0) Fiber.yield(n)
  }
}
System.print(thirds.call()) //> 3
System.print(thirds.call()) //> 6
System.print(naturals.call()) //> 7
System.print(thirds.call()) //> 9
