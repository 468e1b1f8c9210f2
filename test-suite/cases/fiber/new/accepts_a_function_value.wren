//@ rule: fiber.new.result
// The function need not be written as a block argument.
var halve = Fn.new {|n| Fiber.yield(n / 2) }
System.print(Fiber.new(halve).call(9)) //> 4.5
System.print(Fiber.new(halve).call(1)) //> 0.5
