//@ rule: classes.declaration.only-methods
class Purse {
  var coins = 0 //! compile error
}
