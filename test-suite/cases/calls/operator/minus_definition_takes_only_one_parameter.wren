//@ rule: calls.operator.definition
class Gap {
  +(other) { this }
  -(left, right) { this } //! compile error
}
