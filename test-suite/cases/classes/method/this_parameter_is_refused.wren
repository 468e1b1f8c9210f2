//@ rule: grammar.class.signature
class Scale {
  load(this, grams) {} //! compile error
}
