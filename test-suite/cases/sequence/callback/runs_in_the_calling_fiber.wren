//@ rule: sequence.callback.ordinary-call
var outer = Fiber.current
System.print([1].all {|n| Fiber.current == outer }) //> true
var view = [1].map {|n| Fiber.current == outer }
System.print(view.toList) //> [true]
System.print(Fiber.new { Fiber.yield(view.toList) }.call()) //> [false]
