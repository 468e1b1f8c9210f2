//@ rule: newlines.parameters.not-skipped
class Fan {
  static speed= //! compile error
    (n) {}
}
