//@ rule: limits.depth.fibers
// Every one of them remembers its own argument.
var sleeper = Fn.new {|id|
  Fiber.yield()
  return id
}
var fibers = []
for (id in 1..5000) {
  fibers.add(Fiber.new(sleeper))
  fibers[-1].call(id)
}
System.print(fibers.reduce(0) {|sum, fiber| sum + fiber.call() }) //> 12502500
