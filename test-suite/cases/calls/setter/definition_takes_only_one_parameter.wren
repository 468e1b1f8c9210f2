//@ rule: grammar.class.signature
class Pin {
  x=(value) {}
  place=(x, y) {} //! compile error
}
