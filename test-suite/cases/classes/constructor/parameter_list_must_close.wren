//@ rule: classes.constructor.form
class Kite {
  construct new(size {} //! compile error
}
