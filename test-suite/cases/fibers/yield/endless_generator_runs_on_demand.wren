//@ rule: fibers.yield.to-caller, fibers.yield.keeps-state
// The loop never ends, but the program does.
var powers = Fiber.new {
  var value = 1
  while (true) Fiber.yield(value = value * 3)
}
for (i in 1..5) System.print(powers.call())
//> 3
//> 9
//> 27
//> 81
//> 243
