//@ rule: newlines.parameters.not-skipped
class Gap {
  -( //! compile error
    other) { other }
}
