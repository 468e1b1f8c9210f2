//@ rule: fibers.yield.any-depth, values.list.order
// Each predicate takes its answer from the caller.
var ask = Fn.new {|item| Fiber.yield(item) }
var survey = Fiber.new { Fiber.yield([["a"].count(ask), ["b"].any(ask), ["c"].all(ask)]) }
System.print(survey.call()) //> a
System.print(survey.call(true)) //> b
System.print(survey.call(true)) //> c
System.print(survey.call(false)) //> [1, true, false]
