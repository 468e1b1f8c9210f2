//@ rule: fibers.state.independent
// Wrapping a function in a fiber does not use the function up.
var double = Fn.new {|n|
  if (n > 10) Fiber.yield()
  return n * 2
}
var slow = Fiber.new {|n| Fiber.yield(double.call(n)) }
slow.call(50)
System.print(double.call(3)) //> 6
System.print(slow.call()) //> 100
