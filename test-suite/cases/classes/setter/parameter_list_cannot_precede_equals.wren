//@ rule: grammar.class.signature
class Sign {
  text(side)=(words) {} //! compile error
}
