//@ rule: classes.nested.outer-context
class Outer {
  construct new() {
    class Inner {
      size() {}
    }
    return Inner //! compile error
  }
}
