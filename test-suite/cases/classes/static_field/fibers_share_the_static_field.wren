//@ rule: classes.static-field.in-function
class Relay {
  static leg(name) { Fiber.new { Fiber.yield(__trail = (__trail || "") + name) } }
}
var a = Relay.leg("a")
var b = Relay.leg("b")
b.call()
System.print(a.call()) //> ba
