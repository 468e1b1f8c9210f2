//@ rule: classes.constructor.form
class Kite {
  construct static new() {} //! compile error
}
