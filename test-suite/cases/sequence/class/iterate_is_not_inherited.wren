//@ rule: sequence.class.abstract
class Stuck is Sequence {
  construct new() {}
  iteratorValue(i) { i }
}
Stuck.new().toList //! runtime error: Stuck does not implement 'iterate(_)'.
