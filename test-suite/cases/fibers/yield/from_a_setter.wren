//@ rule: fibers.yield.any-depth
// The field is assigned only after the fiber is resumed.
class Dial {
  static level { __level }
  static level=(value) { __level = value + Fiber.yield() }
}
var hand = Fiber.new { Dial.level = 5 }
hand.call()
System.print(Dial.level) //> null
hand.call(2)
System.print(Dial.level) //> 7
