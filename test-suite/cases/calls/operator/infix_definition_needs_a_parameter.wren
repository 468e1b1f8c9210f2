//@ rule: calls.operator.definition
class Ratio {
  *(other) { this }
  /() { this } //! compile error
}
