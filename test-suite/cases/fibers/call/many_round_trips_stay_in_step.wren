//@ rule: fibers.call.resumes, fibers.yield.to-caller
// A slot lost or gained on each switch would show after thousands of them.
var echo = Fiber.new {|n|
  while (true) {
    var doubled = n * 2
    n = Fiber.yield(doubled)
  }
}
{
  var sum = 0
  for (n in 1..3000) sum = sum + echo.call(n)
  var label = "sum"
  System.print("%(label) %(sum)") //> sum 9003000
}
