//@ rule: classes.field.per-instance, classes.static-field.shared
class Tally {
  construct new() { _count = __total = 0 }
  bump() {
    _count = _count + 1
    __total = __total + 10
  }
  gain(other) {
    var before = _count + __total
    other.bump()
    return _count + __total - before
  }
}
var one = Tally.new()
var other = Tally.new()
var gained = 0
for (i in 1..20000) gained = gained + one.gain(other)
System.print([gained, one.gain(one)]) //> [200000, 11]
