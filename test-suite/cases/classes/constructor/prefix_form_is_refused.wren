//@ rule: classes.constructor.form
class Kite {
  construct - {} //! compile error
}
