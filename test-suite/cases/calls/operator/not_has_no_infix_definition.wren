//@ rule: calls.operator.definition
class Truth {
  ~ { this }
  !(other) { this } //! compile error
}
