//@ rule: classes.declaration.only-methods
class Purse {
  _coins = 0 //! compile error
}
