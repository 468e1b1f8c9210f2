// Switching between fibers: a number passes down a line of them, and each changes it.
var line = (1..200).map {|place|
  return Fiber.new {|number|
    while (true) number = Fiber.yield((number * 3 + place) % 10007)
  }
}.toList

var number = 1
for (lap in 1..10000) {
  for (runner in line) number = runner.call(number)
}
System.print(number)
