//@ rule: sequence.view.constructors
// The subclass's field does not disturb those of the view.
class Scaled is MapSequence {
  construct new(source, factor) {
    super(source) {|n| n * factor }
    _factor = factor
  }
  factor { _factor }
}
var view = Scaled.new(1..3, 5)
System.print([view.factor, view.toList]) //> [5, [5, 10, 15]]
