//@ rule: classes.nested.outer-context
class Outer {
  static build() {
    class Inner {
      size { _size }
    }
    return _size //! compile error
  }
}
