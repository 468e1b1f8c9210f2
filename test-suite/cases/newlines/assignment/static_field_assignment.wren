//@ rule: newlines.assignment.after-other-equals
class Registry {
  static reset() {
    __names = //! compile error
      []
  }
}
