//@ rule: functions.closure.fibers
// The method has returned long before the fiber runs.
class Oven {
  construct new() { _heat = 20 }
  heat { _heat }
  warmer { Fiber.new { _heat = heat + 160 } }
}
var oven = Oven.new()
var warmer = oven.warmer
System.print(oven.heat) //> 20
warmer.call()
System.print(oven.heat) //> 180
