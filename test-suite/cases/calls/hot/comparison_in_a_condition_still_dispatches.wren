//@ rule: calls.operator.infix, calls.operator.prefix, control.truth.true-values
// A comparison that is fused with its jump must still call the method, and take any result for a condition.
class Contrary {
  construct new() {}
  <(other) { 0 }
  ==(other) { "" }
  !=(other) { 0 }
  >=(other) { null }
  ! { 0 }
}
var score = Fn.new {|a|
  var bits = 0
  if (a < 0) bits = bits + 1
  if (a == null) bits = bits + 2
  if (a != a) bits = bits + 4
  if (a >= 0) bits = bits + 8
  if (!a) bits = bits + 16
  return bits
}
for (i in 1..20000) score.call(i)
System.print([score.call(1), score.call(Contrary.new())]) //> [8, 23]
