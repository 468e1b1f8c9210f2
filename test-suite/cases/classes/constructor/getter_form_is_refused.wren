//@ rule: classes.constructor.form
class Kite {
  construct new {} //! compile error
}
