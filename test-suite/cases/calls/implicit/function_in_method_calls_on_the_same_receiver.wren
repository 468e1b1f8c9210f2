//@ rule: classes.scope.implicit-this
class Shop {
  construct new(rate) { _rate = rate }
  tax(price) { price * _rate }
  taxes(prices) { prices.map {|price| tax(price) } }
}
for (element in Shop.new(0.5).taxes([4, 10])) System.print(element)
//> 2
//> 5
