//@ rule: grammar.class.signature
class Scale {
  load(grams = 0) {} //! compile error
}
