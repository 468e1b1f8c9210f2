//@ rule: classes.nested.outer-context, classes.constructor.no-return-value
class Outer {
  construct new() {
    class Inner {
      size() {}
    }
    return Inner //! compile error
  }
}
