//@ rule: fn.call.same-fiber
var ask = Fn.new {|question| Fiber.yield(question) + "!" }
var interview = Fiber.new { Fiber.yield("heard " + ask.call("name?")) }
System.print(interview.call()) //> name?
System.print(interview.call("Rui")) //> heard Rui!
