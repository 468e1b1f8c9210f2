//@ rule: errors.runtime.effects-kept
// There is no rollback.
var basket = []
var total = 0
Fiber.new {
  for (price in [2, 3, null, 4]) {
    basket.add(price)
    total = total + price
  }
}.try()
System.print([basket, total]) //> [[2, 3, null], 5]
