//@ rule: expressions.logical.not-overloadable
class Choice {
  |(other) { this }
  ||(other) { this } //! compile error
}
