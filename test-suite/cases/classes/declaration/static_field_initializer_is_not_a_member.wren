//@ rule: classes.declaration.only-methods
class Purse {
  static __minted = 0 //! compile error
}
