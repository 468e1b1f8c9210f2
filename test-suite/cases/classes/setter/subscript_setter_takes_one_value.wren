//@ rule: grammar.class.signature
class Sign {
  [side]=(words, color) {} //! compile error
}
