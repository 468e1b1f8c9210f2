//@ rule: sequence.class.abstract, sequence.is-empty.calls
// isEmpty reads no element, so it does not notice what is missing.
class Blind is Sequence {
  construct new() {}
  iterate(i) { !i }
}
System.print(Blind.new().isEmpty) //> false
Blind.new().count //! runtime error: Blind does not implement 'iteratorValue(_)'.
