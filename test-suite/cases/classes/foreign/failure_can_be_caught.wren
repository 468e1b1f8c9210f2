//@ rule: classes.foreign.unbound-method
var fiber = Fiber.new {
  class Sensor {
    foreign read()
  }
  System.print("declared")
}
System.print(fiber.try() is String) //> true
System.print(fiber.isDone) //> true
