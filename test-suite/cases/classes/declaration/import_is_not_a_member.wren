//@ rule: classes.declaration.only-methods
class Purse {
  import "./coins" //! compile error
}
