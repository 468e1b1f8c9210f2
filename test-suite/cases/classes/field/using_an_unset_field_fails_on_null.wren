//@ rule: classes.field.initially-null, calls.missing.error
class Tally {
  construct new() {}
  mark() { _marks = _marks + 1 } //! runtime error: Null does not implement '+(_)'.
}
Tally.new().mark()
