//@ rule: calls.operator.definition
class Total {
  +(other) { this }
  +=(other) { this } //! compile error
}
