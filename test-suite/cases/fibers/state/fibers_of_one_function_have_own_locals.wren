//@ rule: fibers.state.independent
// Two fibers share code but not variables.
var count = Fn.new {|next|
  while (true) {
    Fiber.yield(next)
    next = next + 1
  }
}
var low = Fiber.new(count)
var high = Fiber.new(count)
System.print(low.call(1)) //> 1
System.print(high.call(100)) //> 100
System.print(low.call()) //> 2
System.print(low.call()) //> 3
System.print(high.call()) //> 101
