//@ rule: classes.nested.own-context, classes.field.outside-instance-method
class Outer {
  build() {
    _size = 1
    class Inner {
      static size { _size } //! compile error
    }
  }
}
