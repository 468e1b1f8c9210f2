//@ rule: classes.constructor.form
class Kite {
  static construct new() {} //! compile error
}
