//@ rule: expressions.assignment.field, expressions.assignment.value
class Till {
  construct new() { _sum = 0 }
  ring(prices) { prices.map {|price| _sum = _sum + price }.toList }
  sum { _sum }
}
var till = Till.new()
System.print(till.ring([2, 3, 4])) //> [2, 5, 9]
System.print(till.sum) //> 9
