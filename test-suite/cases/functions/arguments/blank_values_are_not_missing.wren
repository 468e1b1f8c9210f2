//@ rule: functions.arguments.positional, classes.field.per-instance
// Other languages take some of these for false, or for no value at all.
class Box {
  construct new(held) { _held = held }
  held { _held }
  swap(held) {
    _held = held
    return _held
  }
}
var blanks = [null, false, 0, "", 0 / 0, [], {}]
var isSame = Fn.new {|a, b| a is Num && a.isNan ? b is Num && b.isNan : a == b }
var kept = 0
for (blank in blanks) {
  var last = Fn.new {|first, second| second }
  for (result in [last.call(1, blank), Box.new(blank).held, Box.new(1).swap(blank)]) {
    if (isSame.call(blank, result)) kept = kept + 1
  }
}
System.print(kept) //> 21
