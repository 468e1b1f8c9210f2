//@ rule: fibers.yield.any-depth
// The accumulator comes from outside the fiber.
var fold = Fiber.new { Fiber.yield([1, 2, 3].reduce {|sum, n| Fiber.yield([sum, n]) }) }
System.print(fold.call()) //> [1, 2]
System.print(fold.call(30)) //> [30, 3]
System.print(fold.call(99)) //> 99
