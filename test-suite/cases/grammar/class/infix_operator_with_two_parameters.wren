//@ rule: grammar.class.signature
class Vector {
  <(a, b) { true } //! compile error
}
