//@ rule: dropped.new.operator
class Kite {
  construct new() {}
}
var today = Kite.new()
var before = new Kite //! compile error
