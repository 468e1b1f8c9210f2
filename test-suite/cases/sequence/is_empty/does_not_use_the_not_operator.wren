//@ rule: sequence.is-empty.result, sequence.is-empty.calls
// Truthiness is built in, so the iterator's own `!` has no say.
class Contrary is Sequence {
  construct new() {}
  ! { "overridden" }
  iterate(i) { this }
}
System.print(Contrary.new().isEmpty) //> false
