//@ rule: fn.call.same-fiber
var ask = Fn.new {|question| Fiber.yield(question) + "!" }
var interview = Fiber.new { "heard " + ask.call("name?") }
System.print(interview.call()) //> name?
System.print(interview.call("Rui")) //> heard Rui!
