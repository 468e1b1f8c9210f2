//@ rule: functions.closure.fibers
// Assignments are seen in both directions.
var level = 1
var pump = Fiber.new {
  level = level + 1
  Fiber.yield()
  level = level * 10
}
pump.call()
level = level + 1
pump.call()
System.print(level) //> 30
