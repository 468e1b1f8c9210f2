//@ rule: classes.declaration.only-methods
class Purse {
  System.print("loading") //! compile error
}
