//@ rule: classes.method.name
class Safe {
  _code() { 1234 } //! compile error
}
