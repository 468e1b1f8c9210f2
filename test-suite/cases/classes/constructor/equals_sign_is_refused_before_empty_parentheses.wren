//@ rule: classes.constructor.form
class Kite {
  construct string=() {} //! compile error
}
