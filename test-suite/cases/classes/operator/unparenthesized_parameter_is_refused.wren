//@ rule: grammar.class.signature
class Sum {
  == other { true } //! compile error
}
