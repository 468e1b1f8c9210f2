//@ rule: grammar.class.signature
class Truth {
  ~ { this }
  !(other) { this } //! compile error
}
