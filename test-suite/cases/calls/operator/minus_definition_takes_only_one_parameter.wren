//@ rule: grammar.class.signature
class Gap {
  +(other) { this }
  -(left, right) { this } //! compile error
}
