//@ rule: sequence.callback.ordinary-call
var fold = Fiber.new { System.print((1..3).reduce {|sum, n| sum + n * Fiber.yield(n) }) }
System.print(fold.call()) //> 2
System.print(fold.call(10)) //> 3
fold.call(100) //> 321
System.print(fold.isDone) //> true
