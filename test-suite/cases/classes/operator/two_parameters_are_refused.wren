//@ rule: grammar.class.signature
class Sum {
  +(left, right) { 0 } //! compile error
}
