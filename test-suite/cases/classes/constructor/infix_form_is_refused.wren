//@ rule: classes.constructor.form
class Kite {
  construct +(tail) {} //! compile error
}
