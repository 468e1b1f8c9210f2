//@ rule: classes.scope.implicit-this
class Shop {
  construct new(rate) { _rate = rate }
  tax(price) { price * _rate }
  taxes(prices) { prices.map {|price| tax(price) } }
}
System.print(Shop.new(0.5).taxes([4, 10]).toList) //> [2, 5]
