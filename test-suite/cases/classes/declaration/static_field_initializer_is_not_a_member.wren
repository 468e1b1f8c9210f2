//@ rule: grammar.class.form
class Purse {
  static __minted = 0 //! compile error
}
