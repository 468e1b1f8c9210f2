//@ rule: dropped.new.operator
class Kite {
  construct new(colour) {}
}
Kite.new("red")
new Kite("red") //! compile error
