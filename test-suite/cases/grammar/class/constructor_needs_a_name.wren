//@ rule: classes.constructor.form
class Egg {
  construct() {} //! compile error
}
