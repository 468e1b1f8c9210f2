//@ rule: classes.method.duplicate
class Mode {
  name=(value) {}
  static name=(value) {}
  static name=(text) {} //! compile error
}
