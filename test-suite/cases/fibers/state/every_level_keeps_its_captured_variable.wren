//@ rule: fibers.state.stack-grows, functions.closure.fibers
// Variables are captured at every depth while the stack keeps growing.
var readers = []
var nest
nest = Fn.new {|n|
  readers.add(Fn.new { n })
  if (n < 300) nest.call(n + 1) else Fiber.yield()
  n = -n
}
var fiber = Fiber.new(nest)
var total = Fn.new { readers.reduce(0) {|sum, read| sum + read.call() } }
fiber.call(1)
System.print(total.call()) //> 45150
fiber.call()
System.print(total.call()) //> -45150
