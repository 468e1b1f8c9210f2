//@ rule: control.while.repeats
var powers = Fiber.new {
  var value = 1
  while (value < 10) {
    Fiber.yield(value)
    value = value * 3
  }
  Fiber.yield("done")
}
for (turn in 1..4) System.print(powers.call())
//> 1
//> 3
//> 9
//> done
