//@ rule: fibers.yield.any-depth, sequence.where.calls
// The blocks run, and pause, while toList pulls elements.
var judge = Fiber.new {
  Fiber.yield((1..2).where {|n| Fiber.yield("keep %(n)?") }.map {|n| Fiber.yield("name %(n)?") }.toList)
}
System.print(judge.call()) //> keep 1?
System.print(judge.call(false)) //> keep 2?
System.print(judge.call(true)) //> name 2?
System.print(judge.call("two")) //> [two]
