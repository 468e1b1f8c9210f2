//@ rule: classes.super.in-function
class Base {
  ask() { Fiber.yield("name?") }
}
class Top is Base {
  construct new() {}
  ask() { Fiber.new { "hello " + super.ask() } }
}
var fiber = Top.new().ask()
System.print([fiber.call(), fiber.call("Una")]) //> [name?, hello Una]
