//@ rule: grammar.class.signature
class Scale {
  load(grams ounces) {} //! compile error
}
