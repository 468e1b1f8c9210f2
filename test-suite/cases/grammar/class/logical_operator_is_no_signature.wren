//@ rule: grammar.class.signature
class Truth {
  &(other) { true }
  &&(other) { true } //! compile error
}
