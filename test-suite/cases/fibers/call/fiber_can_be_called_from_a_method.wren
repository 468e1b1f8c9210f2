//@ rule: fibers.call.starts, fibers.call.finish
// The method goes on with its receiver and locals after the call.
class Shop {
  construct new(price) { _price = price }
  bill(count) {
    var fee = Fiber.new { 2 }.call()
    return _price * count + fee
  }
}
System.print(Shop.new(5).bill(3)) //> 17
