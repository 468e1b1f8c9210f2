//@ rule: sequence.contains.result
// Both operands have the override, so it does not matter which is on the left.
class Knot {
  construct new(turns) { _turns = turns }
  turns { _turns }
  ==(other) { _turns == other.turns }
}
var knots = [Knot.new(1), Knot.new(3)]
System.print([knots.contains(Knot.new(3)), knots.contains(Knot.new(2))]) //> [true, false]
