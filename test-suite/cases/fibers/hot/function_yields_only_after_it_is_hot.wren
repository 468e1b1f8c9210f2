//@ rule: fibers.yield.any-depth, fibers.yield.keeps-state
// Two optimized calls, with unfinished sums, are on the stack at the first yield.
var inner = Fn.new {|i| i * 2 + (i > 19998 ? Fiber.yield(i) : 0) }
var outer = Fn.new {|i| i + inner.call(i) }
var worker = Fiber.new {
  var sum = 0
  for (i in 1..20000) sum = sum + outer.call(i)
  Fiber.yield(sum)
}
System.print(worker.call()) //> 19999
System.print(worker.call(0.5)) //> 20000
System.print(worker.call(0.25)) //> 600030000.75
