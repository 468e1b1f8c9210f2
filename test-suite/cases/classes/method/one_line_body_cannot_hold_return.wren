//@ rule: classes.method.body-required
class Figure {
  area { return 12 } //! compile error
}
