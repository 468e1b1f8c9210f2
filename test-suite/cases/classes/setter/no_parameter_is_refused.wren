//@ rule: grammar.class.signature
class Sign {
  text=() {} //! compile error
}
