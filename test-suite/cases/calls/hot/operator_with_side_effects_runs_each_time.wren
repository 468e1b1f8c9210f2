//@ rule: calls.operator.infix, expressions.order.operands
// The operands never change and one result is unused, but no call may be hoisted, merged or dropped.
class Meter {
  construct new() { _reading = 0 }
  +(step) { _reading = _reading + step }
  reading { _reading }
}
var run = Fn.new {|meter|
  var gaps = 0
  for (i in 1..100) {
    meter + 1
    gaps = gaps + ((meter + 1) - (meter + 1))
  }
  return gaps
}
var meter = Meter.new()
var gaps = 0
for (i in 1..200) gaps = gaps + run.call(meter)
System.print([gaps, meter.reading]) //> [-20000, 60000]
