//@ rule: grammar.class.signature
class Series {
  term(0) { 1 } //! compile error
}
