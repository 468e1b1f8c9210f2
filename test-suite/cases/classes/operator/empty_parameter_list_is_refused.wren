//@ rule: grammar.class.signature
class Sum {
  *() { 0 } //! compile error
}
