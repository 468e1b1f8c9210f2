//@ rule: fibers.call.resumes
// Only the first value goes to the parameter.
var keeper = Fiber.new {|first|
  var second = Fiber.yield()
  var third = "local"
  Fiber.yield([first, second, third])
}
keeper.call("a")
System.print(keeper.call("b")) //> [a, b, local]
