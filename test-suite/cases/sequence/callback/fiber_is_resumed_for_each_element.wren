//@ rule: functions.create.stand-in
var runningTotal = Fiber.new {|n|
  var total = 0
  while (true) {
    total = total + n
    n = Fiber.yield(total)
  }
}
for (element in [5, 1, 10].map(runningTotal)) System.print(element)
//> 5
//> 6
//> 16
