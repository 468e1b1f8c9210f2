//@ rule: expressions.order.value-is-held
class Meter {
  construct new() { _units = 1 }
  bump() { _units = _units * 10 }
  sum { _units + bump() + _units }
}
System.print(Meter.new().sum) //> 21
