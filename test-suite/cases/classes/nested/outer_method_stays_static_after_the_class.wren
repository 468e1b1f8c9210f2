//@ rule: classes.nested.outer-context, classes.field.outside-instance-method
class Outer {
  static build() {
    class Inner {
      size { _size }
    }
    return _size //! compile error
  }
}
