//@ rule: classes.field.per-class
// Jumps, loops, closures and literals come before the field is used.
class Base {
  construct new() { _first = "base" }
  first { _first }
}
class Busy is Base {
  construct new(limit) {
    super()
    var seen = {"sum": 0}
    for (n in 1..9) {
      if (n > limit && limit != null || false) break
      Fn.new { seen["sum"] = seen["sum"] + n }.call()
    }
    while (!_second) _second = limit > 0 ? "sum %(seen["sum"])" : "none"
  }
  second { _second }
}
var busy = Busy.new(3)
System.print([busy.first, busy.second]) //> [base, sum 6]
