//@ rule: grammar.class.signature
class Sign {
  text= words {} //! compile error
}
