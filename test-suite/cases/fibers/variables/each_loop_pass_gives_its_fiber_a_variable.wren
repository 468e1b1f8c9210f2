//@ rule: functions.closure.fibers
// The fibers start after the loop has ended.
var fibers = []
for (floor in 1..3) fibers.add(Fiber.new { Fiber.yield(floor) })
for (index in 2..0) System.print(fibers[index].call())
//> 3
//> 2
//> 1
