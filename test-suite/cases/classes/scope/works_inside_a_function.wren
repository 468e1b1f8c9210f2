//@ rule: classes.scope.implicit-this
class Till {
  construct new() {}
  taxed(price) { price * 2 }
  ring(prices) { prices.map {|price| taxed(price) }.toList }
}
System.print(Till.new().ring([1, 4])) //> [2, 8]
