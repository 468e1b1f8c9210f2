//@ rule: grammar.class.signature
class Ratio {
  *(other) { this }
  /() { this } //! compile error
}
