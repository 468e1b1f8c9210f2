//@ rule: classes.super.in-static, classes.super.missing
class Base {
  size { 1 }
}
class Top is Base {
  static size { super } //! runtime error: Class does not implement 'size'.
}
Top.size
