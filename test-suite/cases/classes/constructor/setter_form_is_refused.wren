//@ rule: classes.constructor.form
class Kite {
  construct string=(length) {} //! compile error
}
