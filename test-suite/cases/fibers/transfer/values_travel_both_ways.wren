//@ rule: fibers.transfer.value
// Locals on both sides stay in order.
{
  var main = Fiber.current
  var trader = Fiber.new {|offer|
    var counter = main.transfer(offer * 2)
    var fee = 1
    main.transfer(counter + fee)
  }
  var asked = trader.transfer(10)
  var paid = trader.transfer(15)
  System.print([asked, paid]) //> [20, 16]
}
