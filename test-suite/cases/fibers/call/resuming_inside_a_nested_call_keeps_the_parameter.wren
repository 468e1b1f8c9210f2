//@ rule: fibers.call.resumes
// The fiber is paused one call deep, and has a parameter of its own.
var ask = Fn.new {|question| question + Fiber.yield() }
var quiz = Fiber.new {|topic| Fiber.yield(ask.call("Why ") + topic) }
quiz.call(" owls?")
System.print(quiz.call("not")) //> Why not owls?
