//@ rule: classes.constructor.creates-instance
class Order {
  construct new() { _dish = Fiber.yield("which dish?") }
  dish { _dish }
}
var waiter = Fiber.new { Fiber.yield(Order.new()) }
System.print(waiter.call()) //> which dish?
System.print(waiter.call("soup").dish) //> soup
