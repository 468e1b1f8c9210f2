//@ rule: calls.signature.unique
class Mode {
  name=(value) {}
  static name=(value) {}
  static name=(text) {} //! compile error
}
