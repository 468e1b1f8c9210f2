//@ rule: object.not.false
class Gear {
  construct new() {}
}
System.print([!Gear.new(), !Gear, !Fn.new {}, !Fiber.current]) //> [false, false, false, false]
