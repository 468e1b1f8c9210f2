//@ rule: classes.field.in-function
class Till {
  construct new() {
    _cash = 0
    _ring = Fn.new {|price| _cash = _cash + price }
  }
  ring { _ring }
  cash { _cash }
}
var till = Till.new()
var ring = till.ring
ring.call(3)
ring.call(4)
System.print(till.cash) //> 7
