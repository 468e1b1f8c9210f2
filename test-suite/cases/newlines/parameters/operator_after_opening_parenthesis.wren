//@ rule: newlines.parameters.not-skipped
class Sum {
  +( //! compile error
    other) {}
}
