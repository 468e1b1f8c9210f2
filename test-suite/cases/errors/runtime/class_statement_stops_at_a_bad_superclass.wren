//@ rule: errors.runtime.stops, errors.runtime.built-in-value, classes.inheritance.non-class
// The statements after the class do not run.
var fiber = Fiber.new {
  class Hybrid is "text" {
    static ping() {}
  }
  System.print("defined")
}
System.print(fiber.try().type) //> String
