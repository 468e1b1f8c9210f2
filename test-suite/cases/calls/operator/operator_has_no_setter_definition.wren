//@ rule: grammar.class.signature
class Total {
  +(other) { this }
  +=(other) { this } //! compile error
}
