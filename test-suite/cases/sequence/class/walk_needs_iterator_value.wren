//@ rule: sequence.class.abstract
class Mute is Sequence {
  construct new() {}
  iterate(step) { step == null }
}
Mute.new().each {|item| System.print(item) } //! runtime error: Mute does not implement 'iteratorValue(_)'.
