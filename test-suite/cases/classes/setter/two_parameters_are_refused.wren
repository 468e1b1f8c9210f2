//@ rule: grammar.class.signature
class Sign {
  text=(front, back) {} //! compile error
}
