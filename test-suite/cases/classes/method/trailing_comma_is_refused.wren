//@ rule: grammar.class.signature
class Scale {
  load(grams,) {} //! compile error
}
