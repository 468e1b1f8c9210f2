//@ rule: classes.constructor.form
class Kite {
  construct(size) {} //! compile error
}
