//@ rule: fiber.new.result
// Only the call starts it.
var alarm = Fiber.new { System.print("ring") }
System.print(alarm.type) //> Fiber
alarm.call() //> ring
