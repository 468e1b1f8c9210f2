//@ rule: classes.declaration.only-methods
class Purse {
  class Coin {} //! compile error
}
